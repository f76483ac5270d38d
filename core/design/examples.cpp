#include "core/design/examples.h"

#include <array>

#include "core/design/link.h"

namespace phasing {
namespace {

// Written as links, which take far less of the download than lists of entries.
Example example(const char* id, Phrase title, Phrase notice, const char* link) {
  return {id, title, notice, readLink(link, {}).design};
}

}  // namespace

std::span<const Example> examples() {
  static const std::array kExamples = {
      example("paper", "The paper's example"_t,
              "The angle error makes nearly all of the loss, which is ten times the paper's estimate."_t,
              "section.type=rectangular&section.a=28.8&section.b=18.93&section.length=auto&wavelength=32"
              "&tolerances.a=0.08&tolerances.b=0.08&tolerances.length=0.5&tolerances.inputAngle=10"
              "&tolerances.wavelength=0.0001"),
      example("squeezed-tube", "Squeezed tube, 10.368 GHz"_t,
              "A vice sets the squeeze, and its error matters far more than the length's."_t,
              "section.type=elliptical&section.diameter=20&section.squeeze=1.4&section.length=auto"
              "&section.taper=15&frequency=10.368&tolerances.diameter=0.05&tolerances.squeeze=0.1"
              "&tolerances.length=0.5&tolerances.inputAngle=1&band.from=10&band.to=10.5"),
      example("ku-vane", "Dielectric vane, Ku band"_t,
              "The phase is nearly level across the band, so the vane's own errors set the yield."_t,
              "section.type=vane&section.a=15&section.b=15&section.thickness=1.5&section.permittivity=2.55"
              "&section.length=auto&frequency=12.2&tolerances.a=0.05&tolerances.b=0.05&tolerances.thickness=0.1"
              "&tolerances.permittivity=0.04&tolerances.length=0.3&tolerances.inputAngle=1"
              "&band.from=11.7&band.to=12.7"),
      example("card", "A card in a copper pipe, 10.368 GHz"_t,
              "PTFE with notched ends, in a 22 mm pipe. Export has a workshop sheet with the card's outline at 1:1."_t,
              "section.type=vane&section.diameter=22 x 1 mm&section.thickness=2&section.permittivity=PTFE"
              "&section.length=auto&section.taper=20&section.ends=notch&frequency=10.368&tolerances.diameter=0.1"
              "&tolerances.thickness=0.1&tolerances.permittivity=0.05&tolerances.length=0.5&tolerances.inputAngle=1"
              "&band.from=10&band.to=10.5"),
      example("carma", "CARMA's two stages, 230 GHz"_t,
              "After CARMA Memo 54: a half-wave stage cancels the quarter-wave stage's drift across the band."_t,
              "section.type=cascade&frequency=230&inputAngle=0&band.from=210&band.to=270"
              "&section.stages.0.type=faceted&section.stages.0.diameter=0.047 in&section.stages.0.depth=0.006 in"
              "&section.stages.0.length=0.1512 in&section.stages.0.angle=15"
              "&section.stages.0.tolerances.diameter=0.0003 in&section.stages.0.tolerances.depth=0.00015 in"
              "&section.stages.0.tolerances.length=0.001 in&section.stages.0.tolerances.angle=0.2"
              "&section.stages.1.type=faceted&section.stages.1.diameter=0.047 in&section.stages.1.depth=0.006 in"
              "&section.stages.1.length=0.0756 in&section.stages.1.angle=74.5"
              "&section.stages.1.tolerances.diameter=0.0003 in&section.stages.1.tolerances.depth=0.00015 in"
              "&section.stages.1.tolerances.length=0.001 in&section.stages.1.tolerances.angle=0.2"),
      example("quartz", "Quartz plate, 632.8 nm"_t,
              "The same statistics hold for light: a true quarter-wave plate is only 17.49 µm thick."_t,
              "section.type=plate&section.birefringence=0.009045&section.length=auto&wavelength=632.8 nm"
              "&tolerances.length=0.23 µm&tolerances.inputAngle=0.5"),
      example("septum", "A measured septum"_t,
              "Typical bench figures. A fixed imbalance gives the ellipses one preferred axis."_t,
              "section.type=imbalance&section.phase=87&section.amplitude=0.3&tolerances.phase=2"
              "&tolerances.amplitude=0.2&axialRatioLimit=0.7"),
      example(
          "ku-irises", "Six irises, Ku band"_t,
          "The usual polarizer of a ground station. Every iris has errors of its own, and the fields are solved in full."_t,
          "section.type=iris&section.a=21.82&section.b=21.82&section.thickness=1.5"
          "&section.heights.0=1.484&section.heights.1=2.615&section.heights.2=2.874&section.heights.3=2.874"
          "&section.heights.4=2.615&section.heights.5=1.484&section.gaps.0=5.879&section.gaps.1=5.049"
          "&section.gaps.2=4.478&section.gaps.3=5.049&section.gaps.4=5.879"
          "&frequency=11.7&band.from=10.7&band.to=12.75"
          "&tolerances.a=0.03&tolerances.b=0.03&tolerances.thickness=0.03&tolerances.heights=0.03"
          "&tolerances.gaps=0.05&tolerances.inputAngle=0.5&axialRatioLimit=0.4"),
      example("chamfered", "Chamfered guide, 5.15 GHz"_t,
              "After Šimák, Lin and Hazdra. Include the ends, and it agrees with their CST results across the band."_t,
              "section.type=chamfered&section.side=50&section.chamfer=23&section.length=126&frequency=5.15"
              "&band.from=4.7&band.to=5.7&tolerances.side=0.1&tolerances.chamfer=0.2"
              "&tolerances.length=0.3&tolerances.inputAngle=0.5")};
  return kExamples;
}

}  // namespace phasing
