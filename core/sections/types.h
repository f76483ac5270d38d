// One function for each type of section, defined in types/ and listed by allSectionTypes().
#pragma once

#include "core/sections/section.h"

namespace phasing {

const SectionType& rectangularType();
const SectionType& squeezedType();
const SectionType& ellipticalType();
const SectionType& facetedType();
const SectionType& chamferedType();
const SectionType& ridgedType();
const SectionType& vaneType();
const SectionType& roundVaneType();
const SectionType& cutoffsType();
const SectionType& plateType();
const SectionType& imbalanceType();
const SectionType& irisType();

// It stands for all measured parts, and has no data. Each has a type of its own (types/measured.h).
const SectionType& measuredType();

}  // namespace phasing
