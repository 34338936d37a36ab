// Part of epact.hpp: exceptions, and the C conventions for handles, text and lists.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef EPACT_SUPPORT_HPP
#define EPACT_SUPPORT_HPP

#include "enums.hpp"

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#if __cplusplus >= 202002L || (defined(_MSVC_LANG) && _MSVC_LANG >= 202002L)
#define EPACT_HPP_CXX20
#include <span>
#endif

namespace epact {

class error : public std::runtime_error {
public:
    error(epact::status status, const std::string &message, std::size_t offset = 0)
        : std::runtime_error(message), status_(status), offset_(offset) {}

    epact::status status() const noexcept { return status_; }
    // The byte offset of the cause, in the text that was read.
    std::size_t offset() const noexcept { return offset_; }

private:
    epact::status status_;
    std::size_t offset_;
};

// An element of a column failed. Where you supplied the output, the others are in it.
class column_error : public error {
public:
    column_error(const error &cause, std::size_t index) : error(cause), index_(index) {}

    // The index of the first element that failed.
    std::size_t index() const noexcept { return index_; }

private:
    std::size_t index_;
};

// Throws unless a status is EPACT_OK. Use it when you call a C function yourself.
inline void check(epact_status code) {
    if (code != EPACT_OK) throw error(status{code}, epact_status_message(code));
}

// That of the library that is loaded, such as "1.1.0".
inline std::string version() { return epact_version(); }

namespace detail {

template <class Enum> constexpr std::int32_t c(Enum value) {
    return static_cast<std::int32_t>(value);
}

inline error failure(const epact_error &e) { return error(status{e.status}, e.message, e.offset); }

// C would stop reading a name at a NUL inside it.
inline const char *name(const std::string &text) {
    const std::size_t nul = text.find('\0');
    if (nul != text.npos) throw error(status::syntax, "a name cannot hold a NUL", nul);
    return text.c_str();
}

inline const char *locale(const std::string &text) { return text.empty() ? nullptr : name(text); }

inline const char *start(std::string_view text) { return text.empty() ? "" : text.data(); }

// Each of these calls a function with the given arguments, and supplies the ones that end it.
template <class T, class Function, class... Arguments>
T answer(Function function, Arguments... arguments) {
    T out{};
    check(function(arguments..., &out));
    return out;
}

template <class T, class Function, class... Arguments>
std::optional<T> if_found(Function function, Arguments... arguments) {
    T out{};
    const epact_status code = function(arguments..., &out);
    if (code == EPACT_ERROR_NOT_FOUND) return std::nullopt;
    check(code);
    return out;
}

template <class T, class Function, class... Arguments>
T explained(Function function, Arguments... arguments) {
    T out{};
    epact_error e;
    if (function(arguments..., &out, &e) != EPACT_OK) throw failure(e);
    return out;
}

template <class T, class Function, class... Arguments>
T parsed(std::string_view text, Function function, Arguments... arguments) {
    return explained<T>(function, arguments..., start(text), text.size());
}

template <class Container, class Function, class... Arguments>
Container filled(Function function, Arguments... arguments) {
    typename Container::value_type few[64];
    std::size_t count = 0;
    const epact_status code = function(arguments..., few, std::size(few), &count);
    if (code != EPACT_ERROR_BUFFER_TOO_SMALL) {
        check(code);
        return Container(few, few + count);
    }
    // The length of text leaves out its NUL.
    Container many(count + 1, typename Container::value_type{});
    check(function(arguments..., many.data(), many.size(), &count));
    many.resize(count);
    return many;
}

template <class... Call> std::string text(Call... call) { return filled<std::string>(call...); }

template <class T, class... Call> std::vector<T> list(Call... call) {
    return filled<std::vector<T>>(call...);
}

template <class... Call> std::vector<std::string> names(Call... call) {
    const auto pointers = list<const char *>(call...);
    return {pointers.begin(), pointers.end()};
}

// A handle that was moved from is NULL, and so is its name.
inline const char *present(const char *text) {
    if (!text) check(EPACT_ERROR_NULL_POINTER);
    return text;
}

template <class T, void (*Free)(T *)> class handle {
public:
    // The C handle, for calling a C function yourself.
    const T *get() const noexcept { return shared_.get(); }

protected:
    explicit handle(T *owned) : shared_(owned, Free) {}

private:
    std::shared_ptr<T> shared_;
};

} // namespace detail

// Asks a constructor to take over a handle that a C function made.
struct adopt_t {
    explicit adopt_t() = default;
};
inline constexpr adopt_t adopt{};

} // namespace epact

#endif
