#include <gtest/gtest.h>

#include "core/design/examples.h"
#include "tests/ui/fake_host.h"
#include "web/ui/resources/languages.h"
#include "web/ui/state/keeping.h"
#include "web/ui/state/lesson.h"

namespace phasing {
namespace {

Document paperWith(const Document& edits) {
  Document document = examples().front().document;
  document.merge(edits);
  return document;
}

TEST(History, OneGestureIsOneStep) {
  Model model;
  model.start(paperWith({}));
  for (const char* typed : {"1", "17", "17.5"}) model.replace(paperWith({{"section.b", typed}}), "section.b");
  model.endGesture();
  model.replace(paperWith({{"section.b", "18"}}), "section.b");
  model.undo();
  EXPECT_EQ(model.document().text("section.b"), "17.5");
  model.undo();
  EXPECT_EQ(model.document().text("section.b"), "18.93");
  EXPECT_FALSE(model.canUndo());
  model.apply({{"section.a", 30.0}});
  EXPECT_FALSE(model.canRedo());
}

TEST(History, KeepsTheLastDesignThatWorked) {
  Model model;
  model.start(paperWith({}));
  model.refresh();
  model.apply({{"section.b", "15"}});
  model.refresh();
  EXPECT_NE(model.problemAt("section.b"), nullptr);
  EXPECT_EQ(model.design()->stages.front().values[1], 18.93);
}

// Takes twenty steps, and gives the question, ten times larger at full effort.
Task<int> slowEcho(int question, Effort effort) {
  for (int step = 0; step < 20; ++step) co_yield Pause{};
  co_return effort == Effort::full ? 10 * question : question;
}

TEST(Job, DraftsWhileHurriedAndEndsInFull) {
  FakeHost host;
  Scheduler scheduler(host);
  Job<int, int> job(slowEcho);
  int latest = 0;
  const auto frame = [&](int question) {
    scheduler.beginFrame();
    if (const auto* done = job.update(scheduler, question)) latest = done->answer;
    scheduler.endFrame();
  };
  for (int question = 1; question < 10; ++question) {
    scheduler.hurry();
    frame(question);
  }
  EXPECT_GT(latest, 0) << "a draft must arrive although the question changes in every frame";
  EXPECT_LT(latest, 10);
  for (int frames = 0; frames < 1000 && scheduler.isBusy(); ++frames) frame(9);
  EXPECT_EQ(latest, 90);
}

TEST(Keeping, AVisitThatEndsInTheLessonKeepsTheUsersOwnDesign) {
  FakeHost host;
  State first(host);
  restore(first, "section.type=imbalance&section.phase=77", "en");
  goToLessonStep(first, 3);
  Keeper().keep(first);
  State second(host);
  restore(second, "", "en");
  EXPECT_EQ(second.model.document().text("section.phase"), "77");
}

TEST(Keeping, ALaterFormatIsRefusedAndTheDesignStays) {
  FakeHost host;
  State state(host);
  restore(state, "format=2&section.type=imbalance&section.phase=77", "en");
  EXPECT_TRUE(state.notice.isError && !state.notice.text.empty());
  EXPECT_EQ(state.model.document(), paperWith({}));
}

TEST(Languages, TheFirstKnownOneIsChosen) {
  EXPECT_EQ(firstKnownLanguage("de-AT,uk-UA,ru"), "uk");
  EXPECT_EQ(firstKnownLanguage("rue,de"), "en");
  EXPECT_EQ(firstKnownLanguage(""), "en");
}

}  // namespace
}  // namespace phasing
