// A world with no browser, whose clock moves only when it is read.
#pragma once

#include <map>
#include <string>

#include "web/ui/host.h"

namespace phasing {

class FakeHost : public Host {
 public:
  std::string address;
  std::map<std::string, std::string, std::less<>> storage;
  std::string lastDownload;
  double millisecondsPerReading = 0.5;

  [[nodiscard]] double milliseconds() const override { return now_ += millisecondsPerReading; }
  std::string addressWith(std::string_view fragment) override {
    return "https://example.org/#" + std::string(fragment);
  }
  void showInAddress(std::string_view fragment) override { address = fragment; }
  std::string recall(std::string_view key) override { return storage[std::string(key)]; }
  void remember(std::string_view key, std::string_view value) override { storage[std::string(key)] = value; }
  void copy(std::string_view /*text*/) override {}
  std::string qrCode(std::string_view /*text*/) override { return "101010111"; }
  void download(std::string_view /*name*/, std::string_view content) override { lastDownload = content; }
  void saveDesign(const Document& /*document*/) override {}
  void chooseDesignFile() override {}
  void print() override {}
  void printSheet(std::string_view /*svg*/) override {}
  void reveal(std::string_view /*id*/) override {}
  void raise(std::string_view /*id*/) override {}
  void focus(std::string_view /*id*/) override {}

 private:
  mutable double now_ = 0;
};

}  // namespace phasing
