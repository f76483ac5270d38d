// What the cutoff tables cover. The generator writes them and the section types read them.
#pragma once

namespace phasing {

// An ellipse's tables are in x = v/kWidestOvality, with v = (b − a)/(b + a). Those of its excited modes are in
// 2|x| − 1.
inline constexpr double kWidestOvality = 0.6;

// A faceted guide's are in 2·√(depth/(kDeepestFacet·radius)) − 1.
inline constexpr double kDeepestFacet = 0.7;

// A chamfered guide's are in 2·chamfer/(kWidestChamfer·side) − 1.
inline constexpr double kWidestChamfer = 1;

}  // namespace phasing
