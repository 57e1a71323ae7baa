import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import jsQR from "jsqr";
import { newLesson } from "../src/document/lesson.ts";
import { writeFragment } from "../src/document/link.ts";
import { residues, step } from "../src/explorer/lessons/built-in/steps.ts";
import { App, expect, test } from "./app.ts";
import { audit } from "./audit.ts";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const navigation = (page) => page.getByRole("navigation", { name: "Lesson" });
const exercise = (page) => page.getByRole("region", { name: "Exercise" });
const words = (page) => page.getByRole("group", { name: "Words of the step" });

async function goTo(page, number) {
  await navigation(page).getByRole("button", { name: / of / }).click();
  await page
    .getByRole("list", { name: "Steps" })
    .getByRole("button")
    .nth(number - 1)
    .click();
}

/** What a camera would read from the code on screen. */
async function scanned(page) {
  const picture = (await page.getByRole("img", { name: "QR code of the link" }).screenshot()).toString(
    "base64",
  );
  const { data, width, height } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = context.getImageData(0, 0, image.width, image.height).data;
    return {
      data: pixels.filter((_, index) => index % 4 === 0).join(),
      width: image.width,
      height: image.height,
    };
  }, picture);
  return jsQR(
    Uint8ClampedArray.from(data.split(",").flatMap((grey) => [grey, grey, grey, 255])),
    width,
    height,
  )?.data;
}

test("a lecturer makes a lesson, a student does it on a phone, and its handout and slides compile", async ({
  app,
  page,
  browser,
}, info) => {
  await app.openExample("A cube");
  await app.command("share").click();
  await app.button("Make a lesson").click();
  await app.field("Title of the lesson").fill("Chains & cubes");
  await expect(app.field("Title of the step")).toHaveValue("A cube");

  await app.example("A first table");
  await app.shows("3 two-sided congruences");
  await app.button("Add step").click();
  await app.field("Title of the step").fill("Signs");
  await app.field("Words").fill("It **forgets** the sign: $p \\sim n$, 100% of the time.");

  await app.example("Index and period");
  await app.shows("12 two-sided congruences");
  await app.button("Add step").click();
  await app.field("Title of the step").fill("Powers");
  await app.field("Words").fill("Your turn.");
  await app.field("Exercise").selectOption("generated");
  await app.field("Your hint").fill("Count in threes.");
  await app.button("Remove pair 1").click();
  await app.addPair("a^3", "a^6");
  await app.button("Update step").click();
  await expect(page.getByRole("group", { name: "Preview" })).toContainText("The congruence has the classes");
  await app.button("Move the step earlier").click();
  await expect(navigation(page)).toContainText("2 of 3");
  await app.button("Add step").click();
  await app.button("Delete the step").click();
  await app.button("Done").click();
  await expect(page.getByRole("heading", { name: "Signs" })).toBeVisible();

  await app.command("share").click();
  await expect(page.getByText("with the answers to its exercises")).toBeVisible();
  const field = page.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/#d=/);
  const link = await field.inputValue();
  expect(await scanned(page)).toBe(link);
  await app.button("Close").click();

  const context = await browser.newContext({ ...PHONE, serviceWorkers: "block" });
  const phone = await context.newPage();
  const student = new App(phone);
  await phone.goto(link);
  await expect(navigation(phone)).toContainText("1 of 3");
  await student.shows("8 two-sided congruences");
  await student.button("Next step").tap();
  await expect(exercise(phone)).toContainText("the link holds the answers");

  // Before it is solved: no count, class, node or way to one, for the eye or for a screen reader.
  await student.shows("Exercise");
  await phone.keyboard.press("Control+`");
  await student.command("export").tap();
  await expect(phone.getByRole("dialog", { name: "Handout" })).toContainText("Powers");
  await expect(phone.getByRole("dialog")).not.toContainText("Solution.");
  await student.button("Close").tap();
  await student.button("Edit the lesson").tap();
  await expect(student.button("Edit it anyway")).toBeVisible();
  const heard = await phone.locator("body").ariaSnapshot();
  expect(heard).not.toMatch(
    /\d+ (?:two-sided |congruence|class)|(?<!J-)class (?:\d|[A-Z]\b)|ρ|Δ|∇|Console|application|threes/,
  );
  await expect(phone.locator("canvas, .node-label, .tag, .panels")).toHaveCount(0);

  await student.field("Your partition").fill("a^3, a^6");
  await student.settle();
  // The egg-box comes to rest, and so do the buttons under it.
  const countHeights = async (frame) => {
    const heights = new Set();
    for (let frames = 0; frames < 10; frames++) {
      await new Promise(requestAnimationFrame);
      heights.add(frame.offsetHeight);
    }
    return heights.size;
  };
  await expect.poll(() => phone.locator(".j-frame").evaluate(countHeights)).toBe(1);
  await student.button("Check").tap();
  await expect(exercise(phone)).toContainText("Not yet. This is not a congruence");
  await student.button("Hint").tap();
  await expect(exercise(phone)).toContainText("Count in threes.");
  await student.field("Your partition").fill("a^3, a^6 | a^4, a^7");
  for (const name of ["Previous step", "Next step"]) await student.button(name).tap();
  for (const name of ["a^5", "a^8"]) await student.button(name).tap();
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await student.button("Check").tap();
  await expect(words(phone)).toContainText("Right.");
  await student.shows("12 two-sided congruences");
  await expect(student.selected).toContainText("5 classes");

  await phone.goto("about:blank");
  await phone.goto(link);
  await expect(navigation(phone)).toContainText("1 of 3");
  await student.button("Go on from step 2").tap();
  await expect(words(phone)).toContainText("Right.");
  await context.close();

  await app.button("Handout").click();
  await app.field("With solutions").check();
  await expect(page.getByRole("dialog")).toContainText("Solution.");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("banner")).toBeHidden();
  await expect(page.locator(".printed img").last()).toBeVisible();
  await page.emulateMedia({ media: "screen" });
  test.skip(spawnSync("kpsewhich", ["beamer.cls"]).status !== 0, "pdflatex with Beamer is not installed");
  for (const form of ["LaTeX article", "Beamer slides"]) {
    await app.choose(form);
    const { name, buffer } = await app.download("Download");
    expect(String(buffer).match(/\\begin\{tikzpicture\}/g)).toHaveLength(5);
    writeFileSync(info.outputPath(name), buffer);
    const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", name], {
      cwd: info.outputDir,
      encoding: "latin1",
    });
    expect(status, stdout.slice(-1500)).toBe(0);
  }
});

test("a clicker steps through Present, where the diagram works and a step is restored", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#lesson=2");
  await app.command("present").click();
  await expect(page.getByText(/Full transformation monoid \(3\): 27 elements/)).toBeVisible();
  for (const [key, place] of [
    ["PageUp", 1],
    ["PageDown", 2],
    ["ArrowRight", 3],
    ["ArrowLeft", 2],
    [" ", 3],
  ]) {
    await page.keyboard.press(key);
    await expect(navigation(page)).toContainText(`${place} of 11`);
  }
  await expect(app.selected).toContainText("7 classes");
  await page.keyboard.press("ArrowUp");
  await expect(app.selected).toContainText("3 classes");
  await app.button("Restore this step").click();
  await expect(app.selected).toContainText("7 classes");
  await page.keyboard.press("ArrowDown");
  await expect(app.selected).toContainText("16 classes");
  await page.keyboard.press("PageDown");
  await app.shows("Exercise");
  await page.keyboard.press("PageUp");
  await expect(app.selected).toContainText("7 classes");
});

test("each kind of exercise is done, and axe finds nothing in either theme", async ({ app, page }) => {
  const check = async (told) => {
    await app.button("Check").click();
    await expect(page.locator("main")).toContainText(told);
  };
  await app.open("#lesson=1");
  const hidden = [page.getByText(/inverse monoid/), app.selected, app.tool("watch"), page.locator(".stage")];
  await expect(page.locator(".class-view table")).toBeVisible();
  for (const part of hidden) await expect(part.first()).toBeHidden();
  await app.button("Show all the panels and tools").click();
  for (const part of hidden) await expect(part.first()).toBeVisible();
  await app.button("Show all the panels and tools").click();
  await goTo(page, 4);
  await app.choose("Yes");
  await check("Not yet.");
  for (const name of ["1", "2", "2", "2"]) await app.button(name).first().click();
  await audit(app, "two products");
  await check("Right.");

  await goTo(page, 8);
  for (const [index, guess] of ["", "0, 2", "1, 3", "0, 2 | 1, 3"].entries()) {
    await app.field("Your partition").fill(guess);
    await check(`${index + 1} of 5 found`);
    await expect(page.locator(".scene-node")).toHaveCount(index + 1);
  }
  await check("You have found this congruence already");
  await app.button("Show the answer").click();
  await expect(words(page)).toContainText("There are 5");
  await app.button("Try it again").click();
  await expect(exercise(page)).toContainText("0 of 5 found");

  await goTo(page, 12);
  await app.button(/^∇/).click();
  await check("has 1 element, and the table has 3");
  await audit(app, "pointing");
  await app.button(/^0,3 \| 1,4 \| 2,5/).click();
  await check("Right.");
  await navigation(page).getByRole("button", { name: / of / }).click();
  await audit(app, "a solved exercise, and the steps");
  await app.button("Edit the lesson").click();
  await page.getByText("Hide from students").click();
  await app.field("The tool").check();
  await audit(app, "the editor");
  await app.button("Done").click();
  await expect(page.locator(".tools")).toBeHidden();
  await app.button("Handout").click();
  await expect(page.getByRole("dialog").locator("img").last()).toBeVisible();
  await audit(app, "the handout");
  await app.button("Close").click();
  await goTo(page, 2);
  await app.command("present").click();
  await audit(app, "presenting");
});

test("a stranger's words stay text, and a step that cannot be built leaves the others working", async ({
  app,
  page,
}) => {
  const text = `<img src="missing.png" onerror="throw 1"> ![a](missing.png) [b](javascript:x) $\\href{missing}{c}$`;
  const lesson = newLesson("", [
    step("<b>Title</b>", text, { definition: residues(4) }),
    step("Broken", "", { definition: { kind: "table", text: "2 1\n1 1" } }),
    step("Unset", "", { definition: residues(4) }, { asks: "meet" }),
    step("Sound", "", { definition: residues(6) }),
  ]);
  await app.open(writeFragment(lesson));
  await expect(words(page)).toHaveText(text);
  await expect(page.locator(".lesson").locator("a, img, b")).toHaveCount(0);
  for (const told of [
    /^This step cannot be built\. .*associative/,
    /^This step cannot be built\. .*Select two/,
  ]) {
    await page.keyboard.press("PageDown");
    await expect(app.alert).toHaveText(told);
  }
  await page.keyboard.press("PageDown");
  await app.shows("14 two-sided congruences");
  for (const opener of ["Edit the lesson", "Handout"]) {
    await app.button(opener).click();
    await expect(app.alert).toHaveText(/^The exercise of step 3 cannot be built\. .*Select two/);
    await app.button(opener === "Handout" ? "Close" : "Done").click();
  }
});

test("an example's sentence survives Present, a reload and Share", async ({ app, page }) => {
  const sentence = page.getByRole("note").filter({ hasText: "the middle one relates p to n" });
  await app.open();
  await app.example("A first table");
  const link = await app.link();
  await app.command("present").click();
  await expect(sentence).toContainText("3 elements");
  await page.reload();
  await expect(sentence).toBeVisible();
  await app.button("Dismiss").click();
  await expect(sentence).toHaveCount(0);
  await app.open(new URL(link).hash);
  await expect(sentence).toBeVisible();
});

test("a partition of a lattice is refuted by an operation and arguments that are clicked", async ({
  app,
  page,
}) => {
  await app.open("#lesson=5", /congruence/);
  await goTo(page, 6);
  const stage = exercise(page);
  for (const name of ["b", "c", "1", "c"])
    await stage.locator(".class-view").getByRole("button", { name }).first().click();
  await stage.getByLabel("Operation").selectOption("∨");
  await app.button("Check").click();
  await expect(stage.locator(".solution")).toContainText("lie in the same class");
  await stage.getByLabel("Operation").selectOption("∧");
  await app.button("Check").click();
  await expect(stage).toBeHidden();
});
