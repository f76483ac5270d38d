#include "core/design/document.h"

#include <gtest/gtest.h>

namespace phasing {
namespace {

TEST(Document, ErasesAPathAndWhatIsUnderItAlone) {
  Document document{{"section.a", 1.0}, {"section.angle", 2.0}, {"band.from", 3.0}, {"band.to", 4.0}};
  document.erase("section.a");
  document.erase("band");
  EXPECT_EQ(document, (Document{{"section.angle", 2.0}}));
}

TEST(Document, KeepsTheOrderOfFirstSetting) {
  Document document{{"first", 1.0}, {"second", "2 mm"}};
  document.merge({{"third", 0.1}, {"first", "one"}});
  EXPECT_EQ(document, (Document{{"first", "one"}, {"second", "2 mm"}, {"third", 0.1}}));
  EXPECT_EQ(document.text("third"), "0.1");
}

}  // namespace
}  // namespace phasing
