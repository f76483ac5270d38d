#pragma once

#include "web/ui/host.h"

namespace phasing {

// Calls the function of this name among the services that main.js gives the module.
std::string askBrowser(const char* service, std::string_view first = "", std::string_view second = "");

class BrowserHost : public Host {
 public:
  [[nodiscard]] double milliseconds() const override;
  std::string addressWith(std::string_view fragment) override { return askBrowser("addressWith", fragment); }
  void showInAddress(std::string_view fragment) override { askBrowser("showInAddress", fragment); }
  std::string recall(std::string_view key) override { return askBrowser("recall", key); }
  void remember(std::string_view key, std::string_view value) override { askBrowser("remember", key, value); }
  void copy(std::string_view text) override { askBrowser("copy", text); }
  std::string qrCode(std::string_view text) override { return askBrowser("qrCode", text); }
  void download(std::string_view name, std::string_view content) override { askBrowser("download", name, content); }
  void saveDesign(const Document& document) override;
  void chooseDesignFile() override { askBrowser("chooseDesignFile"); }
  void print() override { askBrowser("print"); }
  void printSheet(std::string_view svg) override { askBrowser("printSheet", svg); }
  void reveal(std::string_view id) override { askBrowser("reveal", id); }
  void raise(std::string_view id) override { askBrowser("raise", id); }
  void focus(std::string_view id) override { askBrowser("focus", id); }
};

}  // namespace phasing
