// The raw embind calls that read files. Each takes a list of [name, bytes].
#include <emscripten/bind.h>

#include "core/design/measured_import.h"
#include "core/network/touchstone_reader.h"
#include "web/api/results.h"

namespace phasing::api {
namespace {

using emscripten::val;

std::vector<SavedFile> filesFrom(const val& list) {
  std::vector<SavedFile> files(list["length"].as<size_t>());
  for (size_t i = 0; i < files.size(); ++i) {
    const val bytes = list[i][1];
    files[i] = {list[i][0].as<std::string>(), std::string(bytes["length"].as<size_t>(), ' ')};
    val::module_property("fill")(val(emscripten::typed_memory_view(
                                     files[i].bytes.size(), reinterpret_cast<const uint8_t*>(files[i].bytes.data()))),
                                 bytes);
  }
  return files;
}

// The numbers go over in one piece, and JavaScript nests them.
val boundReadTouchstone(const val& list) {
  const SavedFile file = filesFrom(list).front();
  const Result<std::string> text = textOfFile(file);
  const Result<SParameters> read = text ? readTouchstone(*text, file.name) : text.problem();
  if (!read) return reply(Problem{"bytes", read.problem().message});
  const auto copyOf = [](const std::vector<double>& numbers) {
    return val::module_property("copy")(val(emscripten::typed_memory_view(numbers.size(), numbers.data())));
  };
  val result = reply(Plain::object({{"ports", static_cast<double>(read->ports)}}));
  result["result"].set("frequencies", copyOf(read->traces.frequencies));
  result["result"].set("values", copyOf(read->traces.values));
  return result;
}

val boundImportMeasured(const val& list, const val& choices) {
  const Result<Document> section = importMeasured(filesFrom(list), documentFrom(choices));
  return section ? reply(Plain(*section)) : reply(section.problem());
}

}  // namespace

EMSCRIPTEN_BINDINGS(files) {
  emscripten::function("readTouchstone", boundReadTouchstone);
  emscripten::function("importMeasured", boundImportMeasured);
}

}  // namespace phasing::api
