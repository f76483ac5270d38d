// The readers of Touchstone files and of tables, on the ways in which they are saved.
#include <gtest/gtest.h>

#include <cmath>
#include <cstdio>

#include "core/base/text_file.h"
#include "core/design/table_reader.h"
#include "core/network/touchstone_reader.h"
#include "tests/core/section_samples.h"

namespace phasing::samples {
namespace {

using namespace std::string_literals;

std::string causeOf(const Problem& problem) { return problem.message.render(); }

// At 1 and 2 GHz, with S21 = 0.5j and S12 = 0.25.
void expectTheTwoPort(const std::string& text, const char* name = "part.s2p") {
  const Result<SParameters> read = readTouchstone(text, name);
  ASSERT_TRUE(read) << causeOf(read.problem()) << '\n' << text;
  ASSERT_EQ(read->ports, 2U);
  EXPECT_EQ(read->traces.frequencies, (std::vector<double>{1, 2})) << text;
  const std::array<double, 8> expected = {0.1, 0, 0.25, 0, 0, 0.5, -0.1, 0};
  for (size_t i = 0; i < expected.size(); ++i) EXPECT_NEAR(read->traces.row(1)[i], expected[i], 1e-6) << text;
}

TEST(Touchstone, IsReadInEveryForm) {
  const std::string magnitudes = " .1 0 .5 90 .25 0 .1 180\n";
  expectTheTwoPort("#\n1" + magnitudes + "2" + magnitudes);
  expectTheTwoPort("1" + magnitudes + "2" + magnitudes);
  expectTheTwoPort("! Part\r# r 75 MA mhz s\r1000" + magnitudes + "# Hz\r2E+3" + magnitudes, "PART.S2P");
  expectTheTwoPort("A title\n# GHz S MA\n2" + magnitudes + "\n1" + magnitudes, "no ending");
  expectTheTwoPort(
      "# kHz S DB R 50\n1e6 -20 0 -6.0206 90 ! Half\n -12.0412 0 -20 180\n2e6 -20 0 -6.0206 90\n -12.0412 0 -20 180");
  expectTheTwoPort("# GHz S RI\n1,0\t0,1\t0\t0\t0,5\t0,25\t0\t-0,1\t0\n2,0\t0,1\t0\t0\t0,5\t0,25\t0\t-0,1\t0\n");
  expectTheTwoPort("#\n1" + magnitudes + "2" + magnitudes + "1 .7 .6 69 .4\n");
  expectTheTwoPort(
      "[Version] 2.1\n# GHz S RI\n[number of ports] 2\n[Two-Port Data Order] 12_21\n[Reference]\n50\n75\n[Begin "
      "Information]\n"
      "[Maker] x\n[End Information]\n[Network Data]\n1 .1 0 .25 0 0 .5 -.1 0\n2 .1 0 .25 0 0 .5 -.1 0\n[Noise Data]\n4 "
      "1 1 1 1\n[End]",
      "part.ts");
}

TEST(Touchstone, FillsAMatrixFromATriangle) {
  const std::string head = "[Version] 2.0\n# GHz S RI\n[Number of Ports] 3\n[Matrix Format] ";
  const auto upper = readTouchstone(head + "Upper\n[Network Data]\n1 11 0 12 0 13 0\n22 0 23 0\n33 0", "");
  const auto lower = readTouchstone(head + "lower\n[Network Data]\n1 11 0\n12 0 22 0\n13 0 23 0 33 0", "");
  const std::vector<double> whole = {11, 0, 12, 0, 13, 0, 12, 0, 22, 0, 23, 0, 13, 0, 23, 0, 33, 0};
  EXPECT_EQ(upper->traces.values, whole);
  EXPECT_EQ(lower->traces.values, whole);
}

TEST(Touchstone, IsRefusedWithTheLineAndTheCause) {
  const std::string point = " 0 0 1 0 1 0 0 0\n";
  const std::vector<std::pair<std::string, const char*>> cases = {
      {"# GHz Z MA\n1" + point, "Line 1: These are Z-parameters"},
      {"# GHz\n1" + point + "2 0 0 1", "Line 3: A point of 2 ports has 9 numbers"},
      {"# GHz\n1 0 0 1 0 1 0 0\n2" + point + "3" + point, "Line 3: This is no frequency"},
      {"# GHz\n1 0 0 nan 0 1 0 0 0\n", "Line 2: “nan” is not a number"},
      {"# GHz\n1" + point + "1 0 0 .5 0 1 0 0 0\n", "Line 3: Line 2 has the same frequency"},
      {"# GHz DB\n1 0 0 9999 0 1 0 0 0\n", "Line 2: This point has a value that is too large"},
      {"# GHz\n! Nothing\n", "no S-parameters"},
      {"[Version] 2.0\n#\n[Number of Frequencies] 2\n[Network Data]\n1" + point, "announces 2"},
      {"[Version] 2.0\n#\n[Mixed-Mode Order] D2,1\n", "Line 3: These are mixed-mode"}};
  for (const auto& [text, cause] : cases) EXPECT_TRUE(holds(causeOf(readTouchstone(text, "a.s2p").problem()), cause));
}

// 88.5° and −0.25 dB at 10.7 GHz, and 91° and 0.5 dB at 12.75 GHz.
void expectTheTable(const std::string& bytes) {
  const Result<Table> table = readTable(decodedText(bytes).value_or(""), {});
  ASSERT_TRUE(table) << causeOf(table.problem()) << '\n' << bytes;
  EXPECT_EQ(table->traces.frequencies, (std::vector{10.7, 12.75})) << bytes;
  const std::array expected = {88.5 * kDegree, -0.25, 91 * kDegree, 0.5};
  for (size_t i = 0; i < expected.size(); ++i) EXPECT_NEAR(table->traces.values[i], expected[i], 1e-5) << bytes;
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): long texts are split, and so is one after a hexadecimal escape.
TEST(Table, IsReadAsSpreadsheetsSaveIt) {
  for (const std::string text : {
           "frequency,phase,amplitude\n10.7,88.5,-0.25\n12.75,91,0.5",
           "10.7 88.5 -0.25\r\n\r\n12.75   91   0.5\r\n",
           "Phase against frequency, part 3\n;;\nAMPLITUDE [dB];Note;Freq/MHz;Phase "
           "(°)\n0,5;b;12750;91\n;;\n-0,25;a;10700;88,5\n",
           "sep=;\nЧастота, МГц;Фаза, град;Амплитуда, дБ\n10 700;88,5;−0,25\n12 750;91;0,5\n",
           "Частота (ГГц)\tРізниця фаз\tАмплітуда\n10,7\t88,5\t-0,25\n12,75\t91\t0,5\n",
           "\"Frequency, MHz\",\"Phase\",\"Gain\"\n\"10,700\",\"88.5\",\"-0.25\"\n\"12,750\",\"91\",\"0.5\"\n",
           "# Frequency (Hz)  Phase lag (rad)  Amplitude ratio\n1.07E10 1.544616 0.971628\n1.275E10 1.588250 "
           "1.059254\n",
           "f;phase;amp\nkHz;deg;dB\n10700000;88.5;-0.25\n! Again\n12750000;91;0.5\n",
           "freq,phase,amp\n10.7 GHz,88.5°,-0.25 dB\n12750 MHz,91°,0.5 dB\n",
           "freq,phase,amp\n10700,88.5,-0.25\n12750,-269,0.5\n",
       }) {
    expectTheTable(text);
  }
}

TEST(Table, IsReadInAnyEncoding) {
  const std::string rows = "\n10700;88,5;-0,25\n12750;91;0,5\n";
  // "Частота;Фаза;Ампл" in Windows-1251, CP866, KOI8 and Mac Cyrillic.
  for (const char* heading : {"\xD7\xE0\xF1\xF2\xEE\xF2\xE0;\xD4\xE0\xE7\xE0;\xC0\xEC\xEF\xEB",
                              "\x97\xA0\xE1\xE2\xAE\xE2\xA0;\x94\xA0\xA7\xA0;\x80\xAC\xAF\xAB",
                              "\xFE\xC1\xD3\xD4\xCF\xD4\xC1;\xE6\xC1\xDA\xC1;\xE1\xCD\xD0\xCC",
                              "\x97\xE0\xF1\xF2\xEE\xF2\xE0;\x94\xE0\xE7\xE0;\x80\xEC\xEF\xEB",
                              "\xEF\xBB\xBF"
                              "freq;phase;amp",
                              "freq;phase, \xB0;amp"}) {
    expectTheTable(heading + rows);
  }
  // NOLINTEND(bugprone-suspicious-missing-comma)
  for (const auto& [before, after] : {std::pair{""s, "\0"s}, {"\0"s, ""s}, {""s, "\0\0\0"s}, {"\0\0\0"s, ""s}}) {
    std::string wide;
    for (const char letter : "freq;phase;amp" + rows) wide.append(before).append(1, letter).append(after);
    expectTheTable(wide);
  }
  EXPECT_FALSE(decodedText("PK\3\4\0\0 a spreadsheet's own format, which is no text"s));
}

TEST(Table, IsRefusedWithTheLineAndTheCause) {
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"freq,phase x,phase y\n1,2,3\n", "Line 1: “phase y” is the second column"},
      {"freq,phase\n10,7,88,5\n", "Line 2: This row has 4 cells"},
      {"freq,phase,amp\n1,2,3\n2,3", "Line 3: Column 3 is empty"},
      {"freq,phase\n#N/A,2\n", "Line 2: “#N/A” is not a number"},
      {"freq,phase\n1,2\n1,3\n", "Line 3: Line 2 has the same frequency"},
      {"freq,phase,amp ratio\n1,2,0\n", "Line 2: “0” is out of range"},
      {"time,volts\n1,2\n", "Line 2: No line down to this one names the columns"},
      {"freq,phase\n", "no row of numbers"}};
  for (const auto& [text, cause] : cases) EXPECT_TRUE(holds(causeOf(readTable(text, {}).problem()), cause));
}

TEST(PlainNumber, AgreesWithTheCLibrary) {
  SplitMix random{9};
  for (int trial = 0; trial < 2000; ++trial) {
    const double value = uniform(random, -1, 1) * std::pow(10, uniform(random, -30, 30));
    std::array<char, 64> text{};
    std::snprintf(text.data(), text.size(), trial % 2 == 0 ? "%.17e" : "%.9g", value);
    EXPECT_NEAR(plainNumber(text.data()).value_or(0) / std::strtod(text.data(), nullptr), 1, 1e-15) << text.data();
  }
  for (const char* text : {"", "-", ".", "1e", "1e+", "1.2.3", "1e999", "0x10", "1 2"})
    EXPECT_FALSE(plainNumber(text)) << text;
}

}  // namespace
}  // namespace phasing::samples
