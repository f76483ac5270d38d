// The core's results in the shapes that phasing.d.mts declares.
#pragma once

#include "core/design/examples.h"
#include "core/statistics/analysis.h"
#include "core/statistics/monte_carlo.h"
#include "core/synthesis/band.h"
#include "core/synthesis/budget.h"
#include "core/synthesis/iris_design.h"
#include "core/synthesis/match.h"
#include "core/synthesis/optimum.h"
#include "core/synthesis/scatter.h"
#include "core/synthesis/sweep.h"
#include "core/synthesis/trim.h"
#include "web/api/plain.h"

namespace phasing::api {

Plain plain(const Problem& problem);
Plain plain(const Example& example);
Plain plain(const SectionType& type);
Plain plain(const Analysis& analysis);
Plain plain(const Design& design, const Optimum& optimum);
Plain plain(const Simulation& simulation);
Plain plain(const SweepRow& row);
Plain plain(const BudgetLine& line);
Plain plain(const BandStudy& study);
Plain plain(const Wideband& wideband);
Plain plain(const Trim& trim);
Plain plain(const MatchStudy& study);
Plain plain(const Network& network);
Plain plain(const IrisDesign& irises);

// The design in bare numbers, after the edits.
Document edited(const Design& design, const Document& edits);

// {result} or {problem}.
emscripten::val reply(const Result<Plain>& result);

}  // namespace phasing::api
