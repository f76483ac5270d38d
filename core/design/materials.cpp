#include "core/design/materials.h"

#include <array>

#include "core/design/phrases.h"
#include "core/design/spelling.h"
#include "core/sections/types/crystal_plate.h"

namespace phasing {
namespace {

// Other names are a list of phrases, squeezed.
constexpr std::array kDielectrics = {
    Dielectric{"PTFE", "teflon|polytetrafluoroethylene|тефлон|фторопласт|фторопласт4|ф4|птфэ|птфе", 2.05, 0.0002, 0.05},
    Dielectric{"Rexolite 1422", "rexolite|рексолит|рексоліт", 2.53, 0.00066, 0.01},
    Dielectric{"HDPE", "polyethylene|polythene|pe|pehd|полиэтилен|поліетилен|пнд", 2.34, 0.0002, 0.033},
    Dielectric{"polypropylene", "pp|полипропилен|поліпропілен", 2.27, 0.0001, 0.014},
    Dielectric{"polystyrene", "ps|полистирол|полістирол", 2.54, 0.0003, 0.035},
    Dielectric{"PMMA", "acrylic|plexiglas*|perspex|lucite|оргстекло|оргскло|акрил|пмма", 2.6, 0.01, 0.019},
    Dielectric{"fused silica", "fusedquartz|silica|плавленыйкварц|плавленийкварц|кварцевоестекло|кварцовескло", 3.78,
               0.0001, 0},
    Dielectric{"alumina", "al2o3|поликор|полікор", 9.8, 0.0002, 0},
    Dielectric{"FR-4", "стеклотекстолит|склотекстоліт", 4.4, 0.02, 0.1},
    Dielectric{"RO4003C", "ro4003|rogers4003|rogers4003c|rogersro4003c", 3.55, 0.0027, 0.17},
    Dielectric{"RT/duroid 5880", "duroid5880|rt5880|rogers5880|rogersrtduroid5880", 2.2, 0.0009, 0}};

// Sources give brass as 1.5e7 or 2.56e7: this is the lossier.
constexpr std::array kMetals = {
    Metal{"copper", "Copper"_t, "cu|медь|мідь", 5.8e7},
    Metal{"aluminium 6061-T6", "Aluminium 6061-T6"_t,
          "aluminium|aluminum|al|aluminium6061|aluminum6061|aluminum6061t6|al6061|6061|6061t6|алюминий|алюміній",
          2.5e7},
    Metal{"brass", "Brass"_t, "латунь", 1.5e7},
    Metal{"silver", "Silver"_t, "ag|серебро|срібло", 6.2e7},
    Metal{"gold", "Gold"_t, "au|золото", 4.1e7},
    Metal{"stainless steel 304", "Stainless steel 304"_t,
          "stainless|stainlesssteel|ss304|нержавейка|нержавеющаясталь|нержавіючасталь", 1.39e6}};

struct CrystalName {
  const char* name;
  const char* otherNames;
};

constexpr std::array kCrystalNames = {CrystalName{"quartz", "crystalquartz|crystallinequartz|кварц"},
                                      CrystalName{"MgF2", "mgf₂|magnesiumfluoride|фторидмагния|фторидмагнію"},
                                      CrystalName{"sapphire", "сапфир|сапфір"},
                                      CrystalName{"calcite", "caco3|кальцит"}};

template <class Material, size_t Count>
const Material* named(const std::array<Material, Count>& materials, std::string_view name) {
  const std::string wanted = squeezed(plainSpelling(name));
  for (const Material& material : materials) {
    if (isOneOf(wanted, material.otherNames) || wanted == squeezed(plainSpelling(material.name))) return &material;
  }
  return nullptr;
}

template <class Material, size_t Count>
std::string namesOf(const std::array<Material, Count>& materials) {
  std::string names;
  for (const Material& material : materials) names.append(names.empty() ? "" : ", ").append(material.name);
  return names;
}

}  // namespace

std::span<const Dielectric> dielectrics() { return kDielectrics; }

const Dielectric* dielectricNamed(std::string_view name) { return named(kDielectrics, name); }

std::span<const Metal> metals() { return kMetals; }

std::optional<double> conductivityOf(std::string_view metal) {
  const Metal* found = named(kMetals, metal);
  return found != nullptr ? std::optional(found->conductivity) : std::nullopt;
}

const SectionType* crystalPlateNamed(std::string_view name) {
  const CrystalName* found = named(kCrystalNames, name);
  for (const SectionType* plate : crystalPlates()) {
    if (found != nullptr && std::string_view(plate->id()) == found->name) return plate;
  }
  return nullptr;
}

std::string dielectricNames() { return namesOf(kDielectrics); }
std::string metalNames() { return namesOf(kMetals); }
std::string crystalNames() { return namesOf(kCrystalNames); }

}  // namespace phasing
