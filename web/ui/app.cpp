#include "web/ui/app.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "web/figures/results/ellipticity_figures.h"
#include "web/figures/results/report.h"
#include "web/ui/resources/fonts.h"
#include "web/ui/resources/languages.h"
#include "web/ui/views/header.h"

namespace phasing {

App::App(Host& host, std::string_view fragment, std::string_view languages) : state_(host) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTrickleEventQueue = false;
  // Lines from the texture come only in whole widths, and blur at any other.
  ImGui::GetStyle().AntiAliasedLinesUseTex = false;
  ImGui::GetStyle().WindowBorderSize = 0;
  ImGui::GetStyle().WindowPadding = {0, 0};
  restore(state_, fragment, languages);
  keeper_.keep(state_);
}

App::~App() { ImGui::DestroyContext(); }

FrameFacts App::adaptTo(const Screen& screen) {
  constexpr float kNarrowest = 320;
  constexpr float kSharpestText = 6;
  FrameFacts facts;
  // As large as it can be while a projector still shows two columns and whole figures.
  if (state_.isPresenting) {
    const float wanted = std::clamp(std::min(screen.size.x / 1080, screen.size.y / 680), 1.25F, 3.0F);
    facts.zoom = std::clamp(screen.size.x / kNarrowest, 1.0F, wanted);
  }
  const float zoom = facts.zoom;
  ui_.window = {screen.size.x / zoom, screen.size.y / zoom};
  ui_.visible = {screen.visible.x / zoom, screen.visible.y / zoom, screen.visible.width / zoom,
                 screen.visible.height / zoom};
  facts.isOneColumn = ui_.window.x < Layout::kTwoColumnsFrom;
  ui_.isTouch = screen.isTouch || facts.isOneColumn;

  const std::string& theme = state_.preferences.theme;
  const bool isDark = theme.empty() ? screen.prefersDark : theme == "dark";
  ui_.style = {state_.isPresenting ? Theme::presenter
               : isDark            ? Theme::dark
                                   : Theme::light,
               catalogFor(state_.language())};
  state_.prefersStill = screen.prefersStill;

  const float fontScale = std::clamp(screen.textRatio * zoom, 0.5F, kSharpestText);
  facts.hasNewFonts = fontScale != fontScale_;
  if (facts.hasNewFonts) fonts_ = buildFonts(fontScale_ = fontScale);
  ui_.painter.setView(fonts_, ui_.visible, screen.pixelRatio * zoom);
  return facts;
}

FrameFacts App::frame(const Screen& screen) {
  FrameFacts facts = adaptTo(screen);
  const bool hasSlid = std::exchange(hasSlid_, false);
  facts.areTwinsBare = isSliding_ && state_.scheduler.isHurried() && (hasSlid || state_.scheduler.hasWorkLeft());
  draw(screen, facts);
  // A message that has come or gone moves the controls below it.
  if (facts.areTwinsBare && facts.height != lastHeight_) {
    facts.areTwinsBare = false;
    draw(screen, facts);
  }
  if (facts.areTwinsBare) facts.wish = Wish::frame;
  lastHeight_ = facts.height;
  if (!state_.scheduler.isHurried()) keeper_.keep(state_);
  return facts;
}

void App::draw(const Screen& screen, FrameFacts& facts) {
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {std::round(screen.visible.width * screen.pixelRatio),
                    std::round(screen.visible.height * screen.pixelRatio)};
  const bool hasMouse = screen.mouse.x >= 0;
  io.AddMousePosEvent(hasMouse ? screen.mouse.x * screen.pixelRatio : -FLT_MAX,
                      hasMouse ? screen.mouse.y * screen.pixelRatio : -FLT_MAX);
  io.AddMouseButtonEvent(ImGuiMouseButton_Left, screen.isMouseDown);
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(io.DisplaySize);
  ImGui::Begin(
      "page", nullptr,
      ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav);

  state_.model.refresh();
  state_.scheduler.beginFrame();
  state_.isAnimating = false;
  const auto titlesOfFigures = [this] {
    std::string titles;
    for (const Figure& figure : ui_.lastFigures) titles += ui_.say(figure.title);
    return titles;
  };
  const std::string exported = state_.panel == Panel::exports ? titlesOfFigures() : "";
  ui_.beginFrame(facts.areTwinsBare);
  facts.height = layout_.show(ui_, state_);
  facts.cover = layout_.cover();
  state_.gripped.clear();
  ui_.endFrame();
  state_.scheduler.endFrame();
  ImGui::End();
  ImGui::Render();

  // The export panel stands above the figures that it lists, so it is a frame behind them.
  const bool isExportStale = state_.panel == Panel::exports && exported != titlesOfFigures();
  if (state_.scheduler.isBusy()) facts.wish = Wish::refinement;
  if (state_.scheduler.needsFrame() || state_.isAnimating || isExportStale) facts.wish = Wish::frame;
}

Wish App::refine() {
  Scheduler& scheduler = state_.scheduler;
  const Event nothing;
  state_.model.refresh();
  scheduler.beginFrame();
  ui_.beginEvent(nothing);
  layout_.show(ui_, state_);
  scheduler.endFrame();
  return scheduler.hasNews() || scheduler.needsFrame() || !scheduler.isBusy() ? Wish::frame : Wish::refinement;
}

void App::handlePageEvent(const Event& event) {
  if (event.action == "undo") state_.model.undo();
  if (event.action == "redo") state_.model.redo();
  if (event.action == "link") followLink(state_, event.text);
  if (event.action == "bad-file") refuseFile(state_, event.text);
  if (event.action == "not-saved") state_.notice = {"This browser could not make the PNG. Save it as SVG."_t, true};
  if (event.action == "not-kept")
    state_.notice = {"This browser cannot store so much data, so save the design as a file."_t, true};
  if (event.action == "copied") state_.copyOutcome = "The link is copied."_t;
  if (event.action == "not-copied") state_.copyOutcome = "Select the link and copy it."_t;
  if (event.action == "escape") {
    closePanel(state_);
    state_.explained.clear();
    state_.detailed.clear();
    state_.showsAllTabs = false;
    ui_.probe = {};
  }
  if (event.action == "link") ui_.typing.text.reset();
}

void App::handle(const Event& event) {
  isSliding_ = hasSlid_ = event.action == "slide";
  if (event.action == "press" || event.action == "grip" || event.action == "focus") state_.arrival = Arrival::over;
  if (event.action == "grip" || event.action == "step") state_.gripped = event.id;
  if (event.id.empty()) {
    handlePageEvent(event);
  } else if (event.action == "probe") {
    ui_.probe = {event.id, event.at, event.text == "key"};
  } else if (event.action == "leave") {
    if (ui_.probe.id == event.id) ui_.probe = {};
  } else if (event.action == "focus") {
    ui_.typing = {event.id};
  } else if (event.action == "blur") {
    if (ui_.typing.id == event.id) ui_.typing = {};
    state_.model.endGesture();
    state_.scheduler.relax();
  } else if (fontScale_ > 0 && event.action != "grip") {
    ui_.typing.text = event.action == "input" && ui_.typing.id == event.id ? std::optional(event.text) : std::nullopt;
    state_.model.refresh();
    ui_.beginEvent(event);
    layout_.show(ui_, state_);
  }
  // At once, so that the link holds an edit even if the next frame fails.
  if (!state_.scheduler.isHurried()) keeper_.keep(state_);
}

void App::open(Document document) {
  openFile(state_, std::move(document));
  keeper_.keep(state_);
}

void App::open(std::span<const SavedFile> measured, bool wereDropped) {
  if (wereDropped) state_.fileTarget.clear();
  openMeasuredFiles(state_, measured);
  keeper_.keep(state_);
}

std::string App::report() {
  state_.model.refresh();
  if (!state_.model.isValid() || !state_.lastSolved) return "";
  Analysis analysis = state_.lastSolved->answer;
  // The browser's own Print cannot wait for the results, as the page's button does.
  if (state_.finalAnalysis() == nullptr) {
    analysis.warnings.push_back({"draft", "The page was still calculating, so this is a draft. Print it again."_t});
  }
  const Design& design = analysis.design;
  // The open tab's figures, the spread of the parts, and the drawings, while there is room.
  std::vector<Figure> figures;
  const auto add = [&](bool drawings) {
    for (const Figure& figure : ui_.lastFigures) {
      const std::string_view id = figure.id;
      if ((id == "section" || id == "side-view") == drawings) figures.push_back(figure);
    }
  };
  add(false);
  if (state_.tab != 0) figures.push_back(distributionFigure(design, analysis, nullptr));
  add(true);
  return reportOf(design, analysis, figures, state_.units(), ui_.painter, ui_.style.catalog);
}

}  // namespace phasing
