import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Without these, Chromium calls its maker at every start. */
const QUIET = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function find(): string | undefined {
  const onPath = NAMES.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  return [chromium.executablePath(), ...onPath, ...PLACES].find((path) => existsSync(path));
}

/** Debian's package where that needs no password, and Playwright's own download elsewhere. */
function install(): string {
  const mayUseApt = existsSync('/etc/debian_version') && process.getuid?.() === 0;
  const apt = 'apt-get update -qq && apt-get install -qq --yes --no-install-recommends chromium';
  for (const command of [...(mayUseApt ? [apt] : []), 'npx playwright-core install chromium --no-shell']) {
    console.info(`The browser tests need Chromium: ${command}`);
    try {
      execSync(command, {
        stdio: ['ignore', 'ignore', 'inherit'],
        env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      });
    } catch {
      continue;
    }
    if (find()) return find();
  }
  throw new Error(
    'Chromium could not be installed. Install it or Chrome, and set CHROME_PATH if it is not on the PATH.',
  );
}

export function launchOptions() {
  return { executablePath: process.env.CHROME_PATH || (find() ?? install()), args: QUIET };
}
