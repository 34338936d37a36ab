// Code generated from epact.h by bindings/generate.py. DO NOT EDIT.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef EPACT_OWN_HPP
#define EPACT_OWN_HPP

#include "own_calendar.hpp"

namespace epact::own {

inline constexpr own_calendar<epact_gregorian> gregorian{
    epact_gregorian_from_fixed, epact_gregorian_to_fixed};

inline constexpr own_calendar<epact_ordinal> ordinal{
    epact_ordinal_from_fixed, epact_ordinal_to_fixed};

inline constexpr own_calendar<epact_iso_week> iso_week{
    epact_iso_week_from_fixed, epact_iso_week_to_fixed};

inline constexpr own_calendar<epact_nrf> nrf{
    epact_nrf_from_fixed, epact_nrf_to_fixed};

inline constexpr own_calendar<epact_julian> julian{
    epact_julian_from_fixed, epact_julian_to_fixed};

inline constexpr own_calendar<epact_julian> julian_gregorian{
    epact_julian_gregorian_from_fixed, epact_julian_gregorian_to_fixed};

inline constexpr own_calendar<epact_roman> roman{
    epact_roman_from_fixed, epact_roman_to_fixed};

inline constexpr own_calendar<epact_buddhist> buddhist{
    epact_buddhist_from_fixed, epact_buddhist_to_fixed};

inline constexpr own_calendar<epact_roc> roc{
    epact_roc_from_fixed, epact_roc_to_fixed};

inline constexpr own_calendar<epact_japanese> japanese{
    epact_japanese_from_fixed, epact_japanese_to_fixed};

inline constexpr own_calendar<epact_revised_julian> revised_julian{
    epact_revised_julian_from_fixed, epact_revised_julian_to_fixed};

inline constexpr own_calendar<epact_islamic> islamic_civil{
    epact_islamic_civil_from_fixed, epact_islamic_civil_to_fixed};

inline constexpr own_calendar<epact_islamic> islamic_tbla{
    epact_islamic_tbla_from_fixed, epact_islamic_tbla_to_fixed};

inline constexpr own_calendar<epact_islamic> islamic_umalqura{
    epact_islamic_umalqura_from_fixed, epact_islamic_umalqura_to_fixed};

inline constexpr own_calendar<epact_islamic> islamic_observational{
    epact_islamic_observational_from_fixed, epact_islamic_observational_to_fixed};

inline constexpr own_calendar<epact_islamic> islamic_saudi{
    epact_islamic_saudi_from_fixed, epact_islamic_saudi_to_fixed};

inline constexpr own_calendar<epact_islamic> islamic_misri{
    epact_islamic_misri_from_fixed, epact_islamic_misri_to_fixed};

inline constexpr own_calendar<epact_islamic> islamic_umalqura_printed{
    epact_islamic_umalqura_printed_from_fixed, epact_islamic_umalqura_printed_to_fixed};

inline constexpr own_calendar<epact_islamic> islamic_iran{
    epact_islamic_iran_from_fixed, epact_islamic_iran_to_fixed};

inline constexpr own_calendar<epact_islamic> islamic_diyanet{
    epact_islamic_diyanet_from_fixed, epact_islamic_diyanet_to_fixed};

inline constexpr own_calendar<epact_hebrew> hebrew{
    epact_hebrew_from_fixed, epact_hebrew_to_fixed};

inline constexpr own_calendar<epact_hebrew> hebrew_observational{
    epact_hebrew_observational_from_fixed, epact_hebrew_observational_to_fixed};

inline constexpr own_calendar<epact_hebrew> samaritan{
    epact_samaritan_from_fixed, epact_samaritan_to_fixed};

inline constexpr own_calendar<epact_babylonian> babylonian{
    epact_babylonian_from_fixed, epact_babylonian_to_fixed};

inline constexpr own_calendar<epact_chinese> chinese{
    epact_chinese_from_fixed, epact_chinese_to_fixed};

inline constexpr own_calendar<epact_chinese> dangi{
    epact_dangi_from_fixed, epact_dangi_to_fixed};

inline constexpr own_calendar<epact_chinese> vietnamese{
    epact_vietnamese_from_fixed, epact_vietnamese_to_fixed};

inline constexpr own_calendar<epact_tibetan> tibetan{
    epact_tibetan_from_fixed, epact_tibetan_to_fixed};

inline constexpr own_calendar<epact_hindu_lunar> hindu_lunar{
    epact_hindu_lunar_from_fixed, epact_hindu_lunar_to_fixed};

inline constexpr own_calendar<epact_hindu_lunar> hindu_astronomical_lunar{
    epact_hindu_astronomical_lunar_from_fixed, epact_hindu_astronomical_lunar_to_fixed};

inline constexpr own_calendar<epact_hindu_old_lunar> hindu_old_lunar{
    epact_hindu_old_lunar_from_fixed, epact_hindu_old_lunar_to_fixed};

inline constexpr own_calendar<epact_persian> persian{
    epact_persian_from_fixed, epact_persian_to_fixed};

inline constexpr own_calendar<epact_persian> persian_arithmetic{
    epact_persian_arithmetic_from_fixed, epact_persian_arithmetic_to_fixed};

inline constexpr own_calendar<epact_bahai> bahai{
    epact_bahai_from_fixed, epact_bahai_to_fixed};

inline constexpr own_calendar<epact_bahai> bahai_astronomical{
    epact_bahai_astronomical_from_fixed, epact_bahai_astronomical_to_fixed};

inline constexpr own_calendar<epact_indian> indian{
    epact_indian_from_fixed, epact_indian_to_fixed};

inline constexpr own_calendar<epact_nepali> nepali{
    epact_nepali_from_fixed, epact_nepali_to_fixed};

inline constexpr own_calendar<epact_hindu_solar> hindu_solar{
    epact_hindu_solar_from_fixed, epact_hindu_solar_to_fixed};

inline constexpr own_calendar<epact_hindu_solar> hindu_astronomical_solar{
    epact_hindu_astronomical_solar_from_fixed, epact_hindu_astronomical_solar_to_fixed};

inline constexpr own_calendar<epact_hindu_solar> hindu_old_solar{
    epact_hindu_old_solar_from_fixed, epact_hindu_old_solar_to_fixed};

inline constexpr own_calendar<epact_coptic> coptic{
    epact_coptic_from_fixed, epact_coptic_to_fixed};

inline constexpr own_calendar<epact_ethiopic> ethiopic{
    epact_ethiopic_from_fixed, epact_ethiopic_to_fixed};

inline constexpr own_calendar<epact_ethiopic> ethioaa{
    epact_ethioaa_from_fixed, epact_ethioaa_to_fixed};

inline constexpr own_calendar<epact_egyptian> egyptian{
    epact_egyptian_from_fixed, epact_egyptian_to_fixed};

inline constexpr own_calendar<epact_armenian> armenian{
    epact_armenian_from_fixed, epact_armenian_to_fixed};

inline constexpr own_calendar<epact_french> french{
    epact_french_from_fixed, epact_french_to_fixed};

inline constexpr own_calendar<epact_french> french_arithmetic{
    epact_french_arithmetic_from_fixed, epact_french_arithmetic_to_fixed};

inline constexpr own_calendar<epact_icelandic> icelandic{
    epact_icelandic_from_fixed, epact_icelandic_to_fixed};

inline constexpr own_calendar<epact_kyureki> kyureki{
    epact_kyureki_from_fixed, epact_kyureki_to_fixed};

inline constexpr own_calendar<epact_mongolian> mongolian{
    epact_mongolian_from_fixed, epact_mongolian_to_fixed};

inline constexpr own_calendar<epact_myanmar> myanmar{
    epact_myanmar_from_fixed, epact_myanmar_to_fixed};

inline constexpr own_calendar<epact_thai_lunar> thai_lunar{
    epact_thai_lunar_from_fixed, epact_thai_lunar_to_fixed};

inline constexpr own_calendar<epact_khmer> khmer{
    epact_khmer_from_fixed, epact_khmer_to_fixed};

inline constexpr own_calendar<epact_bengali> bangladesh{
    epact_bangladesh_from_fixed, epact_bangladesh_to_fixed};

inline constexpr own_calendar<epact_bengali> bengali_india{
    epact_bengali_india_from_fixed, epact_bengali_india_to_fixed};

inline constexpr own_calendar<epact_tamil> tamil{
    epact_tamil_from_fixed, epact_tamil_to_fixed};

inline constexpr own_calendar<epact_malayalam> malayalam{
    epact_malayalam_from_fixed, epact_malayalam_to_fixed};

inline constexpr own_calendar<epact_nanakshahi> nanakshahi{
    epact_nanakshahi_from_fixed, epact_nanakshahi_to_fixed};

inline constexpr own_calendar<epact_bhutanese> bhutanese{
    epact_bhutanese_from_fixed, epact_bhutanese_to_fixed};

inline constexpr own_calendar<epact_mayan_long_count> mayan_long_count{
    epact_mayan_long_count_from_fixed, epact_mayan_long_count_to_fixed};

inline constexpr own_cycle<epact_mayan_haab> mayan_haab{
    epact_mayan_haab_from_fixed, epact_mayan_haab_on_or_before};

inline constexpr own_cycle<epact_mayan_tzolkin> mayan_tzolkin{
    epact_mayan_tzolkin_from_fixed, epact_mayan_tzolkin_on_or_before};

inline constexpr own_cycle<epact_aztec_xihuitl> aztec_xihuitl{
    epact_aztec_xihuitl_from_fixed, epact_aztec_xihuitl_on_or_before};

inline constexpr own_cycle<epact_aztec_tonalpohualli> aztec_tonalpohualli{
    epact_aztec_tonalpohualli_from_fixed, epact_aztec_tonalpohualli_on_or_before};

inline constexpr own_cycle<epact_aztec_xiuhmolpilli> aztec_xiuhmolpilli{
    epact_aztec_xiuhmolpilli_from_fixed, epact_aztec_xiuhmolpilli_on_or_before};

inline constexpr own_cycle<epact_pawukon> pawukon{
    epact_pawukon_from_fixed, epact_pawukon_on_or_before};

inline constexpr own_cycle<epact_akan> akan{
    epact_akan_from_fixed, epact_akan_on_or_before};

} // namespace epact::own

#endif
