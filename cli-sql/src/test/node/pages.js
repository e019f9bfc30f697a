// Walks through the pages at the given address in Chromium, which is found on PATH.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { chromium } = require('playwright-core');

const MARKUP = '<img src=x onerror=alert(1)>';
const PATIENCE_MILLIS = 180_000;

function findChromium() {
  const found = process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, 'chromium'))
    .find((file) => fs.existsSync(file));
  assert.ok(found, 'There is no chromium on PATH.');
  return found;
}

async function walk(page, address) {
  const follow = async (locator) => {
    const target = new URL(await locator.getAttribute('href'), address).href;
    await locator.click();
    await page.waitForURL(target);
    assert.equal(await page.locator('img, script').count(), 0);
  };
  const open = (section) => follow(page.locator('nav').getByText(section, { exact: true }));
  const text = () => page.locator('main').innerText();

  await page.goto(address);
  if ((await page.locator('h1').innerText()) === 'Applications') {
    await follow(page.getByRole('link', { name: MARKUP }));
  }
  assert.equal(await page.locator('nav .brand').innerText(), MARKUP);

  await open('Queries');
  await follow(page.getByRole('link', { name: 'GROUP BY' }));
  const scan = page.locator('.operator', { hasText: 'Scan' }).first();
  const aggregate = page.locator('.operator', { hasText: 'Aggregate' }).first();
  assert.match(await scan.innerText(), /rows\s+12,345\s+time.*memory.*spilled/s);
  assert.ok((await page.locator('.operator.heading').innerText()).includes(MARKUP));
  const [upper, lower] = [await aggregate.boundingBox(), await scan.boundingBox()];
  assert.ok(upper.y + upper.height < lower.y, 'An operator is drawn above its input.');
  assert.equal(upper.x, lower.x);
  assert.ok((await page.locator('svg path.shuffle').count()) > 0);
  assert.ok(await page.locator('svg.timeline rect.task').first().isVisible());

  const json = new URL(await page.locator('nav .json').getAttribute('href'), address).href;
  const { plan, work } = await (await page.request.get(json)).json();
  assert.equal(plan.at(-1).figures.rows, 12345);
  assert.equal(work.stages.length, await page.locator('svg .stage').count());
  assert.equal(work.tasks.length, await page.locator('svg rect.task').count());

  await follow(page.locator('svg.stages a').first());
  assert.match(await text(), /^Job \d+.*Part of query/s);
  await open('Cache');
  assert.match(await text(), /kept\s+(\d+) of \1\s+[\d.]+ KB/);
  await open('Executors');
  assert.match(await text(), /driver\s+localhost\s+Active\s+2/);
  await open('Settings');
  assert.match(await text(), /my\.password\s+\*+\(redacted\)/);
}

async function main(addresses) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
    timeout: PATIENCE_MILLIS,
  });
  try {
    for (const address of addresses) {
      const page = await browser.newPage();
      const problems = [];
      page.setDefaultTimeout(PATIENCE_MILLIS);
      page.on('console', (message) => problems.push(message.text()));
      page.on('request', (request) => {
        if (!request.url().startsWith(address)) {
          problems.push(`It loads ${request.url()}`);
        }
      });
      await walk(page, address);
      assert.deepEqual(problems, []);
    }
  } finally {
    await browser.close();
  }
  console.log('The pages passed.');
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exit(1);
});
