# A script that makes an ELF static library in which only epact_* is global.
#
# Rust's archive also defines its runtime, which clashes with that of any other Rust library, and
# functions such as sqrt, which would replace the C library's for the whole program. Joining the
# objects into one lets all of those become local.
#
# Takes INPUT, OUTPUT, WORK_DIR, LINKER, OBJCOPY, AR and PROFILE.

file(SHA1 "${INPUT}" digest)
set(stamp "${WORK_DIR}/${digest}")
if(EXISTS "${stamp}" AND EXISTS "${OUTPUT}")
  return()
endif()
file(REMOVE_RECURSE "${WORK_DIR}")
file(MAKE_DIRECTORY "${WORK_DIR}")

set(failed "")
macro(run)
  if(NOT failed)
    execute_process(COMMAND ${ARGV} WORKING_DIRECTORY "${WORK_DIR}"
      RESULT_VARIABLE failed ERROR_VARIABLE complaint)
  endif()
endmacro()

# Each function keeps its own section, so that a program can drop those it does not use. But an
# unoptimized library has over 200,000 sections, which takes objcopy many minutes on 32-bit ARM.
set(merge "")
if(PROFILE STREQUAL dev)
  file(WRITE "${WORK_DIR}/merge.ld" "SECTIONS {
    .text 0 : { *(.text .text.*) }
    .ARM.exidx 0 : { *(.ARM.exidx*) }
    .ARM.extab 0 : { *(.ARM.extab*) }
  }")
  set(merge -T merge.ld)
endif()

# Without its groups dissolved, a local symbol could be discarded for another library's copy.
run("${LINKER}" -r ${merge} --force-group-allocation --whole-archive "${INPUT}" -o epact.o)
# The bitcode would tell a link-time optimizer of the old symbols.
run("${OBJCOPY}" --wildcard --keep-global-symbol=epact_* -R .llvmbc -R .llvmcmd epact.o)
run("${AR}" rcsD sealed.a epact.o)

if(failed)
  message(WARNING "${OUTPUT} will define more than epact_*, so it may clash with other Rust "
    "libraries. Hiding the rest needs GNU binutils, and failed: ${complaint}")
  file(COPY_FILE "${INPUT}" "${OUTPUT}")
else()
  file(RENAME "${WORK_DIR}/sealed.a" "${OUTPUT}")
endif()
file(REMOVE "${WORK_DIR}/epact.o")
file(TOUCH "${stamp}")
