#include "core/design/quantity.h"

#include <gtest/gtest.h>

#include <cmath>
#include <initializer_list>

#include "core/base/format.h"
#include "tests/core/section_samples.h"

namespace phasing::samples {
namespace {

using Spellings = std::initializer_list<const char*>;

void expectRead(Kind kind, double expected, Spellings spellings) {
  for (const char* text : spellings) {
    const Result<double> value = readQuantity(text, kind);
    ASSERT_TRUE(value) << text << said(value.problem());
    EXPECT_DOUBLE_EQ(*value, expected) << text;
  }
}

void expectRefused(Kind kind, std::string_view reason, Spellings spellings) {
  for (const char* text : spellings) {
    const Result<double> value = readQuantity(text, kind);
    ASSERT_FALSE(value) << text << " was read as " << *value;
    EXPECT_TRUE(holds(said(value.problem()), reason));
  }
}

TEST(Quantity, ReadsLengthsInAnyUnitCaseAndLanguage) {
  expectRead(Kind::length, 28.8,
             {"28.8",     "28,8",       "+28.8",          "28.8mm",           " 2.88 CM ",     "0.288 dm", ".0288 m",
              "28800 µm", "28800 μm",   "28800UM",        "2.88e7 nm",        "2.88E+1",       "28,8 мм",  "28,8 ММ.",
              "2,88 см",  "28 800 мкм", "28,8 міліметра", "28.8 Millimetres", "28800 microns", "28,800"});
  expectRead(Kind::length, 28, {"28.", "28. mm", "２８ ｍｍ"});
}

TEST(Quantity, ReadsCyrillicUnitsTypedWithLatinLookalikes) {
  expectRead(Kind::length, 28.8, {"2,88 cм", "28800 мkм"});
  expectRead(Kind::frequency, 9.37, {"9370 MГц", "0,00937 TГц"});
  expectRefused(Kind::angle, "unit that fits", {"1 pad"});
}

TEST(Quantity, ReadsInchesWithFractionsAndMarks) {
  expectRead(Kind::length, 28.575,
             {"1.125\"", "1.125″", "1.125”", "1.125''", "1.125 IN.", "1.125 ins", "1,125 inches", "1 1/8 in", "1-1/8\"",
              "1⅛″", "1 ⅛ дюйма", "9/8 in", "1 1⁄8 inch", "9 / 8 in", "1125 mil", "1125 mils", "1125 thou"});
  expectRefused(Kind::length, "only inches", {"1/2", "1 1/8 mm", "½ cm"});
  expectRefused(Kind::length, "not a number",
                {"1/0 in", "1 9/8 in", "1.5/2 in", "1//2 in", "1/2/3 in", "/2 in", "1 1 in"});
}

TEST(Quantity, TakesSpacesOfAnyKind) {
  expectRead(
      Kind::frequency, 10.368,
      {"10 368 MHz", "10\u00A0368\u00A0MHz", "10\u202F368\u2009МГц", "\uFEFF10.368\tGHz\r\n", "10\u200B.368\u3000ghz"});
  expectRead(Kind::length, 0.0006328, {"0.000 632 8", "0,000 632 8 mm"});
  expectRefused(Kind::length, "not a number", {"2 8", "28 .8", "28. 8", "1 2345", "1234 567", "0 123", "28, 8"});
}

TEST(Quantity, ReadsFrequencies) {
  expectRead(Kind::frequency, 10.368,
             {"10,368", "10,368 GHz", "10368 mhz", "10,368,000 kHz", "10.368.000 kHz", "10,368.0 MHz", "10.368,0 MHz",
              "10 368,000 MHz", "10368,000 MHz", "1.0368e10 Hz", "0.010368 THz", "10,368 ГГЦ", "10,368 гигагерца"});
  expectRead(Kind::cutoff, 29.9792458, {"10 GHz", "29.9792458", "2.99792458 cm"});
}

TEST(Quantity, RefusesACommaThatCouldBeEitherMark) {
  expectRefused(Kind::frequency, "Write 10.368 or 10368.", {"10,368 MHz", "10,368 кГц", "10,368 Hz"});
  expectRefused(Kind::length, "decimals or thousands", {"1,550 nm", "1,550 µm", "-1,125 mil"});
  expectRefused(Kind::share, "decimals or thousands", {"1,000 ppm"});
  expectRead(Kind::length, 0.000632, {"0,632 µm", ",632 µm"});
  expectRead(Kind::length, 0.0006328, {"632,8 nm", "632,80 nm", "632,8000 nm", "6,328e2 nm"});
}

TEST(Quantity, ReadsAngles) {
  expectRead(Kind::angle, -45,
             {"-45", "−45°", "–45º", "-45⁰", "-45 гр.", "- 45 deg", "-45 Degrees", "-45 градусов", "-45 градусів",
              "-45 град."});
  expectRead(Kind::angle, 1.5,
             {"1°30'", "1° 30′", "90'", "90 arcmin", "5400\"", "1 deg 30 min", "1 град. 30 хв.", "1°30′0″"});
  expectRead(Kind::angle, -(1 + 30.0 / 60 + 15.5 / 3600), {"−1°30′15,5″"});
  expectRead(Kind::angle, 90 / kPi, {"0.5 rad", "500 mrad", "0,5 рад"});
  expectRefused(Kind::angle, "not a number",
                {"1°30", "1°75'", "1.5°30'", "30'1°", "1°2°", "1 rad 30'", "1°-30'", "pi/4"});
}

TEST(Quantity, TakesOnlyPlainDecimals) {
  expectRefused(Kind::length, "not a number",
                {"28.8.1", "nan", "inf",   "Infinity", "0x1C",  "1e",  "1e+-2", "1e999", "--1",       "+-",
                 ".",      "mm",  "1,2,3", "28 mm 3",  "1_000", "2*3", "true",  "null",  "1 in 2 in", "\xFF"});
  expectRefused(Kind::length, "empty", {"", " \u00A0"});
  for (const double number : {kUndefined, kInfinity}) EXPECT_FALSE(readQuantity(number, Kind::length));
  EXPECT_LT(said(readQuantity(std::string(1000000, '1'), Kind::length).problem()).size(), 200U);
}

TEST(Quantity, RefusesAUnitThatDoesNotFit) {
  expectRefused(Kind::length, "Use one of: m, cm, mm",
                {"28.8 GHz", "28.8°", "5%", "28.8 ms", "28.8 furlongs", "28.8f", "1 mil+"});
  expectRefused(Kind::frequency, "Use one of: Hz", {"32 mm"});
  expectRefused(Kind::number, "plain number", {"2.55 mm"});
  expectRefused(Kind::length, "belongs in the tolerance", {"±28.8", "+/-28.8", "28.8 ± 0.08", "28.8 mm ±1%"});
}

TEST(Quantity, ReadsTolerances) {
  for (const char* text : {"0.08", "±0.08", "± 80 µm", "+/- 80 um", "+/−0,08", "+-0.08", "0.4%", "±0,4 %",
                           "0,4 відсотка", "4000 млн⁻¹", "4000 ppm"}) {
    EXPECT_DOUBLE_EQ(*readTolerance(text, Kind::length, -20), 0.08) << text;
  }
  EXPECT_DOUBLE_EQ(*readTolerance("100 PPM", Kind::share, 32), 1e-4);
  EXPECT_DOUBLE_EQ(*readTolerance("0.1 GHz", Kind::cutoff, 29.9792458), 0.299792458);
  EXPECT_TRUE(holds(said(readTolerance(-0.1, Kind::length, 20).problem()), "negative"));
  EXPECT_FALSE(readTolerance("+0.1/-0.2", Kind::length, 20));
}

TEST(Quantity, ReadsBackEveryNumberThatItWrites) {
  SplitMix random(11);
  for (int trial = 0; trial < 2000; ++trial) {
    const double number = uniform(random, -1, 1) * std::pow(10, uniform(random, -30, 30));
    EXPECT_EQ(*readQuantity(phasing::exact(number), Kind::number), number);
  }
  EXPECT_EQ(*readQuantity("2.88 cm", Kind::length), 28.8);
  EXPECT_EQ(*readQuantity("0.047 in", Kind::length), 1.1938);
}

TEST(Quantity, TellsABareNumber) {
  for (const char* text : {"28,8", " 1e-3 ", "±0.003", "1 1/8"}) EXPECT_TRUE(isBareNumber(text)) << text;
  for (const char* text : {"28.8 mm", "5%", "auto", "", "3 x"}) EXPECT_FALSE(isBareNumber(text)) << text;
}

TEST(Quantity, IsShownWithItsUnitAndLimitsAreRoundedInward) {
  EXPECT_EQ(withUnit(28.8, Kind::length).render(), "28.8 mm");
  EXPECT_EQ(withUnit(-45, Kind::angle).render(), "−45°");
  EXPECT_EQ(withUnit(2.55, Kind::number).render(), "2.55");
  EXPECT_EQ(asLeast(16.00001).render(), "16.001 mm");
  EXPECT_EQ(asMost(16.00099).render(), "16 mm");
}

}  // namespace
}  // namespace phasing::samples
