#include "core/network/touchstone_reader.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/format.h"
#include "core/base/scanning.h"
#include "core/base/text_file.h"
#include "core/math/constants.h"

namespace phasing {
namespace {

constexpr size_t kMostPorts = 99;
constexpr size_t kNumbersOfNoise = 5;

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter + 0x20) : letter;
  return lower;
}

std::string_view withoutComment(std::string_view line) { return trimmed(line.substr(0, line.find('!'))); }

// Commas part the numbers, unless they are their decimal marks.
std::vector<std::string_view>& split(std::string_view line, std::vector<std::string_view>& words) {
  const bool partsAtCommas = line.find('.') != kNowhere;
  words.clear();
  size_t start = 0;
  for (size_t at = 0; at <= line.size(); ++at) {
    const char letter = at < line.size() ? line[at] : ' ';
    const size_t blank = letter == '\xC2' && line.substr(at).starts_with("\u00A0") ? 2 : 1;
    if (blank == 1 && static_cast<unsigned char>(letter) > ' ' && letter != ';' && !(partsAtCommas && letter == ','))
      continue;
    if (at > start) words.push_back(line.substr(start, at - start));
    start = at + blank;
    at = start - 1;
  }
  return words;
}

size_t countIn(std::string_view text, size_t most) {
  const double count = plainNumber(trimmed(text)).value_or(0);
  return count >= 1 && count <= static_cast<double>(most) && count == std::floor(count) ? static_cast<size_t>(count)
                                                                                        : 0;
}

size_t portsInName(std::string_view name) {
  const std::string ending = lowerCase(name.substr(name.rfind('.') + 1));
  const bool fits = ending.size() > 2 && ending.front() == 's' && ending.back() == 'p';
  return fits ? countIn(std::string_view(ending).substr(1, ending.size() - 2), kMostPorts) : 0;
}

// The line at which the options or the version stand, or 0. Only a title may come before it.
size_t firstLineOf(std::string_view text) {
  constexpr size_t kMostTitleLines = 20;
  Lines lines(text);
  std::vector<std::string_view> words;
  size_t titles = 0;
  while (const std::optional<std::string_view> whole = lines.next()) {
    const std::string_view line = withoutComment(*whole);
    if (line.empty()) continue;
    if (lowerCase(line.substr(0, 9)) == "[version]") return lines.number();
    if (line.front() == '#') {
      const auto isOption = [](std::string_view word) {
        const std::string known = " hz khz mhz ghz thz s y z h g db ma ri r ";
        return plainNumber(word) || known.find(' ' + lowerCase(word) + ' ') != kNowhere;
      };
      split(line.substr(1), words);
      if (2 * std::count_if(words.begin(), words.end(), isOption) > std::ssize(words) || (words.empty() && titles == 0))
        return lines.number();
    }
    if (++titles > kMostTitleLines ||
        (!split(line, words).empty() && words.size() > 2 && plainNumber(words[0]) && plainNumber(words[1])))
      break;
  }
  return 0;
}

class Reader {
 public:
  Reader(std::string_view text, std::string_view name, std::optional<size_t> unit)
      : lines_(text), givenUnit_(unit), read_{portsInName(name), unit.value_or(kGigahertz)} {
    for (size_t first = firstLineOf(text); lines_.number() + 1 < first;) lines_.next();
  }

  Result<SParameters> run() {
    while (const std::optional<std::string_view> whole = part_ != Part::end ? lines_.next() : std::nullopt) {
      const std::string_view line = withoutComment(*whole);
      if (line.empty()) continue;
      const Text fault = line.front() == '['          ? readKeyword(line)
                         : part_ == Part::information ? Text()
                         : line.front() == '#'        ? readOptions(line)
                                                      : readNumbers(line);
      if (!fault.empty()) return atLine(lines_.number(), fault);
    }
    if (!record_.empty()) {
      return atLine(firstOddLine_ > 0 ? firstOddLine_ : starts_.back(),
                    "A point of {0} ports has {1} numbers, and one here lacks some. The file may be cut short."_t(
                        std::to_string(read_.ports), std::to_string(recordSize())));
    }
    const size_t points = starts_.size();
    if (points == 0) return Problem{"", "The file holds no S-parameters."_t};
    if (promised_ > 0 && promised_ != points) {
      return atLine(lines_.number(),
                    "The data end after {0} frequencies, and the file announces {1}. It may be cut short."_t(
                        std::to_string(points), std::to_string(promised_)));
    }
    if (std::optional<Problem> problem = read_.traces.order(starts_)) return *problem;
    return std::move(read_);
  }

 private:
  enum class Part { data, header, information, end };
  enum class Form { magnitudeAndAngle, decibelsAndAngle, realAndImaginary };
  enum class Matrix { full, lower, upper };

  static Text unknown(std::string_view word, const char* choices) {
    return "{0} is not a choice here. Use one of: {1}."_t(inQuotes(word), choices);
  }

  // Only the first such line counts.
  Text readOptions(std::string_view line) {
    if (std::exchange(hasOptions_, true)) return {};
    if (!starts_.empty()) return "The line of options must stand before the data."_t;
    for (const std::string_view written : split(line.substr(1), words_)) {
      const std::string word = lowerCase(written);
      const auto* unit = std::find_if(kFrequencyUnits.begin(), kFrequencyUnits.end(),
                                      [&word](const char* one) { return lowerCase(one) == word; });
      if (unit != kFrequencyUnits.end()) {
        read_.unit = givenUnit_.value_or(static_cast<size_t>(unit - kFrequencyUnits.begin()));
      } else if (word == "ma" || word == "db" || word == "ri") {
        form_ = word == "ma" ? Form::magnitudeAndAngle : word == "db" ? Form::decibelsAndAngle : Form::realAndImaginary;
      } else if (word == "y" || word == "z" || word == "h" || word == "g") {
        return "These are {0}-parameters. Export S-parameters."_t(std::string(written));
      } else if (word != "s" && word != "r" &&
                 !plainNumber(std::string_view(word).substr(word.starts_with('r') ? 1 : 0))) {
        return unknown(written, "Hz, kHz, MHz, GHz, S, MA, DB, RI, R");
      }
    }
    return {};
  }

  Text readKeyword(std::string_view line) {
    const size_t end = std::min(line.find(']'), line.size() - 1);
    std::string keyword = lowerCase(line.substr(1, end));
    std::erase_if(keyword, [](char letter) { return letter < 'a' || letter > 'z'; });
    const std::string value = lowerCase(trimmed(line.substr(end + 1)));
    if (part_ == Part::information) {
      if (keyword == "endinformation") part_ = Part::header;
    } else if (keyword == "end" || keyword == "noisedata") {
      part_ = Part::end;
    } else {
      return readHeaderKeyword(starts_.empty() ? keyword : "", value, line);
    }
    return {};
  }

  // Once the data have begun, every keyword of the header is out of place.
  Text readHeaderKeyword(const std::string& keyword, const std::string& value, std::string_view line) {
    if (keyword == "version") {
      part_ = Part::header;
      isVersion2_ = true;
      if (!value.starts_with("2")) return unknown(value, "2.0, 2.1");
    } else if (keyword == "begininformation" || keyword == "networkdata") {
      part_ = keyword == "networkdata" ? Part::data : Part::information;
    } else if (keyword == "numberofports") {
      if ((read_.ports = countIn(value, kMostPorts)) == 0) return unknown(value, "1 … 99");
    } else if (keyword == "numberoffrequencies") {
      if ((promised_ = countIn(value, kMostFilePoints)) == 0) return tooManyPoints();
    } else if (keyword == "twoportdataorder") {
      isByRows_ = value == "12_21";
      if (!isByRows_ && value != "21_12") return unknown(value, "12_21, 21_12");
    } else if (keyword == "matrixformat") {
      matrix_ = value == "lower" ? Matrix::lower : value == "upper" ? Matrix::upper : Matrix::full;
      if (matrix_ == Matrix::full && value != "full") return unknown(value, "Full, Lower, Upper");
    } else if (keyword == "mixedmodeorder") {
      return "These are mixed-mode parameters. Export single-ended S-parameters."_t;
    } else if (keyword != "reference" && keyword != "numberofnoisefrequencies") {
      return "The keyword {0} is unknown, or out of place."_t(inQuotes(line));
    }
    return {};
  }

  static Text tooManyPoints() {
    return "A file may have from 1 to {0} frequencies."_t(std::to_string(kMostFilePoints));
  }

  // A point's first line has its frequency, and so an odd count of numbers. Its other lines have even ones.
  [[nodiscard]] size_t portsByLayout() const {
    size_t count = words_.size();
    Lines ahead = lines_;
    std::vector<std::string_view> words;
    while (const std::optional<std::string_view> line = ahead.next()) {
      if (split(withoutComment(*line), words).size() % 2 == 1) break;
      count += words.size();
    }
    const auto ports = static_cast<size_t>(std::sqrt(static_cast<double>(count) / 2));
    return 1 + 2 * ports * ports == count && ports <= kMostPorts ? ports : 0;
  }

  [[nodiscard]] size_t recordSize() const {
    return 1 + read_.ports * (matrix_ == Matrix::full ? 2 * read_.ports : read_.ports + 1);
  }

  Text readNumbers(std::string_view line) {
    if (part_ == Part::header) return {};  // The impedances of [Reference].
    split(line, words_);
    if (read_.ports == 0) read_.ports = portsByLayout();
    for (const std::string_view& word : words_) {
      const bool isFrequency = record_.empty();
      const std::optional<double> number = plainNumber(word, isFrequency ? shiftToGigahertz(read_.unit) : 0);
      if (!number) return "{0} is not a number."_t(inQuotes(word));
      if (read_.ports == 0) return "The count of ports is unclear. End the file's name in .s2p or .s4p."_t;
      if (isFrequency) {
        const bool beginsLine = &word == words_.data();
        const bool hasFallen = !starts_.empty() && *number <= read_.traces.frequencies.back();
        if (!isVersion2_ && read_.ports == 2 && hasFallen && beginsLine && words_.size() == kNumbersOfNoise) {
          part_ = Part::end;
          return {};
        }
        if (!beginsLine && firstOddLine_ == 0) firstOddLine_ = starts_.back();
        // Out of step, any number may stand in a frequency's place.
        if (*number < 0 || (hasFallen && !beginsLine)) {
          return "This is no frequency: {0}. A number may be missing here or above, or the file may have other ports than its name says."_t(
              inQuotes(word));
        }
        if (starts_.size() == kMostFilePoints) return tooManyPoints();
        starts_.push_back(lines_.number());
      }
      record_.push_back(*number);
      if (record_.size() == recordSize() && !addPoint()) return "This point has a value that is too large."_t;
    }
    return {};
  }

  // False where a value is beyond any network's.
  bool addPoint() {
    constexpr double kLargest = 1e9;
    const size_t ports = read_.ports;
    Traces& traces = read_.traces;
    traces.width = 2 * ports * ports;
    traces.frequencies.push_back(record_.front());
    traces.values.resize(traces.values.size() + traces.width);
    double* point = &traces.values[traces.values.size() - traces.width];
    const double* next = &record_[1];
    for (size_t row = 0; row < ports; ++row) {
      for (size_t column = matrix_ == Matrix::upper ? row : 0; column < (matrix_ == Matrix::lower ? row + 1 : ports);
           ++column) {
        double first = *next++;
        double second = *next++;
        if (form_ != Form::realAndImaginary) {
          const double size = form_ == Form::decibelsAndAngle ? std::pow(10.0, first / 20) : first;
          first = size * std::cos(second * kDegree);
          second = size * std::sin(second * kDegree);
        }
        if (!(std::abs(first) + std::abs(second) < kLargest)) return false;
        const auto put = [&](size_t to, size_t from) {
          point[2 * (to * ports + from)] = first;
          point[2 * (to * ports + from) + 1] = second;
        };
        const bool isByColumns = ports == 2 && !isByRows_;
        if (matrix_ != Matrix::full || !isByColumns) put(row, column);
        if (matrix_ != Matrix::full || isByColumns) put(column, row);
      }
    }
    record_.clear();
    return true;
  }

  Lines lines_;
  std::optional<size_t> givenUnit_;
  SParameters read_;
  Part part_ = Part::data;
  Form form_ = Form::magnitudeAndAngle;
  Matrix matrix_ = Matrix::full;
  bool hasOptions_ = false;
  bool isVersion2_ = false;
  bool isByRows_ = false;
  size_t promised_ = 0;
  size_t firstOddLine_ = 0;     // Of the first point that does not end with its line.
  std::vector<size_t> starts_;  // Each point's first line.
  std::vector<double> record_;  // Of the point that is being read.
  std::vector<std::string_view> words_;
};

}  // namespace

bool isTouchstone(std::string_view text, std::string_view name) {
  const bool isTable = lowerCase(name).ends_with(".csv");
  return portsInName(name) > 0 || (!isTable && firstLineOf(text) > 0);
}

Result<SParameters> readTouchstone(std::string_view text, std::string_view name, std::optional<size_t> unit) {
  if (portsInName(name) == 0 && firstLineOf(text) == 0) {
    return Problem{"", "This is not a Touchstone file: it has no line of options, such as “# GHz S MA R 50”."_t};
  }
  return Reader(text, name, unit).run();
}

}  // namespace phasing
