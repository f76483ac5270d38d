// The family of dielectric vanes: in a rectangular or a round guide, with one of three kinds of ends, and with loss.
//
// vaneType() is the rectangular one with wedges and no loss, which has a closed form. The others need the solver.
#pragma once

#include "core/sections/section.h"

namespace phasing {

// What changes along a taper: the thickness, the width of a central strip, or that of two strips at the wall.
enum class VaneEnds { wedge, point, notch };

// As a design names them.
inline constexpr std::array kVaneEndNames = {"wedge", "point", "notch"};

inline constexpr Parameter kVaneThickness = {.name = "thickness",
                                             .label = "Vane thickness"_t,
                                             .help = "Along x. The vane stands in the middle, from wall to wall."_t,
                                             .leastIsAllowed = true,
                                             .example = 2,
                                             .exampleTolerance = 0.05};

inline constexpr Parameter kVanePermittivity = {.name = "permittivity",
                                                .label = "Permittivity"_t,
                                                .help = "The vane's relative permittivity: about 2.1 for PTFE."_t,
                                                .kind = Kind::number,
                                                .least = 1,
                                                .leastIsAllowed = true,
                                                .most = 1000,
                                                .example = 2.55,
                                                .exampleTolerance = 0.04,
                                                .role = Parameter::Role::permittivity};

// Its one list parameter is the loss tangent.
const SectionType& solvedVaneType(bool isRound, VaneEnds ends);

}  // namespace phasing
