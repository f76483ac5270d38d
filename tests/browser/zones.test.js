import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/phasing.mjs";
import { assertNear } from "../support.js";
import { useSite } from "./visitor.js";

const visit = useSite();
const phasing = await load();
const SECTION = "section.type=rectangular&section.a=28.8&section.b=18.93&section.length=26.931&wavelength=32&tolerances.a=0.3";

test("one press on a tolerance gives its picture, its distribution and the error that it shares", async (t) => {
  const user = await visit(t, SECTION);
  await user.type("tolerances.b", "H11");
  await user.press("zone.tolerances.b");
  assert.match(await user.sentence("zone"), /\+0\.13\/0\smm/);
  await user.choose("zone.distribution", "triangular");
  await user.choose("zone.shared", "tolerances.a");
  await user.type("zone.correlation", "-0.5");
  assert.equal(await user.value("tolerances.b"), "H11");
  const expected = phasing.analyze({
    section: { type: "rectangular", a: 28.8, b: 18.93, length: 26.931 },
    wavelength: 32,
    tolerances: { a: 0.3, b: { plus: 0.13, minus: 0, distribution: "triangular" } },
    correlations: [{ of: ["tolerances.a", "tolerances.b"], value: -0.5 }],
  }).ellipticity.mean;
  assertNear(await user.number("ellipticity.mean"), expected, 5.1e-5);

  await user.press("menu.share");
  const friend = await visit(t, new URL(await user.value("share.link")).hash.slice(1));
  assertNear(await friend.number("ellipticity.mean"), expected, 5.1e-5);
});

test("a zone that is off centre says what it costs, and one press centres the parts", async (t) => {
  const user = await visit(t, `${SECTION}&tolerances.b=+0.4/-0`);
  const [, promised] = /mean would be ([\d.]+),/.exec(await user.twin("centring").textContent());
  await user.press("centring.apply");
  assert.equal(await user.result("ellipticity.mean"), promised);
  assert.equal(await user.twin("centring").count(), 0);
  assert.equal(await user.value("tolerances.b"), "+0.4/-0");
  await user.twin("slider.tolerances.b").focus();
  await user.key("ArrowRight");
  assert.match(await user.value("tolerances.b"), /^\+0\.4\d+\/\+?0$/);
});
