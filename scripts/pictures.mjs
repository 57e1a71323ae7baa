// Takes the screenshots of the README and the guide from the built app.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";
import { ensureChromium } from "./chromium.mjs";
import { bringUpToDate } from "./shell.mjs";

const PICTURES = {
  async explorer(page) {
    await page.evaluate(() =>
      location.assign(
        "#gap=S:=PartitionMonoid(4);;SemigroupCongruence(S,[Bipartition([[1,-1],[2,-2],[3,-3],[4],[-4]]),Bipartition([[1,-2],[2,-3],[3,-1],[4],[-4]])]);",
      ),
    );
    await page.getByRole("status").getByText("20 two-sided").waitFor();
  },
  async table(page) {
    await page.getByRole("button", { name: "Edit this semigroup" }).click();
    await page.getByLabel("a times b").fill("c");
  },
  async large(page) {
    await page.evaluate(() =>
      location.assign("#gap=S:=CatalanMonoid(5);;RightSemigroupCongruence(S,[S.1*S.3,S.2]);"),
    );
    await page.getByRole("status").getByText("5,295,135").waitFor();
    await page.getByRole("radio", { name: "Classes" }).check();
  },
  async why(page) {
    await page.emulateMedia({ colorScheme: "dark" });
    const elements = page.getByRole("group", { name: "Elements by class" }).getByRole("button");
    for (const index of [2, 4]) await elements.nth(index).click();
    await page.getByRole("button", { name: "Are they related?" }).click();
  },
};

bringUpToDate();
const server = spawn(process.execPath, ["dist/cli/main.js", "serve", "--port", "0"]);
const [address] = /http\S+/.exec(await once(server.stdout, "data"));
const browser = await chromium.launch({ executablePath: await ensureChromium() });
try {
  for (const [name, arrange] of Object.entries(PICTURES)) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    await page.goto(address);
    await page.locator(".node-label").first().waitFor({ state: "attached" });
    await arrange(page);
    await page.locator('[role="status"][aria-busy="false"]').waitFor();
    await page.waitForTimeout(1000);
    await page.screenshot({ path: `docs/pictures/${name}.png` });
  }
} finally {
  await browser.close();
  server.kill();
}
