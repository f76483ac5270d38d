// One function for each type of section, defined in the file of its name and listed by allSectionTypes().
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

}  // namespace phasing
