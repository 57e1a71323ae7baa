// A new version is fetched in the background, and waits until the user takes it or every tab has closed.

import { create } from "zustand";
import type { Library } from "../../library/library.ts";

export const useUpdate = create<{ offer?: (library: Library) => void }>()(() => ({}));

let registering: Promise<ServiceWorkerRegistration | undefined> = Promise.resolve(undefined);

const reload = (library: Library) => void library.flush().then(() => location.reload());

function take({ waiting }: ServiceWorkerRegistration, library: Library): void {
  if (!waiting) reload(library);
  navigator.serviceWorker.addEventListener("controllerchange", () => reload(library));
  waiting?.postMessage({ type: "SKIP_WAITING" });
}

/** Settles once a version that is being fetched has arrived or failed. */
function installed({ installing }: ServiceWorkerRegistration): Promise<unknown> {
  return new Promise((resolve) =>
    installing ? installing.addEventListener("statechange", resolve) : resolve(0),
  );
}

/** Reloads into the host's newest version. It is false, and nothing happens, if that is known to be this one. */
export async function updateNow(library: Library): Promise<boolean> {
  const registration = await registering;
  if (!registration?.active) {
    reload(library);
    return true;
  }
  await registration.update().catch(() => undefined);
  await installed(registration);
  const hasNewer = registration.waiting !== null || isSuperseded;
  if (hasNewer) take(registration, library);
  return hasNewer;
}

/** Another tab has taken the update, so the files that this one has yet to load may be gone. */
let isSuperseded = false;

async function register(): Promise<ServiceWorkerRegistration> {
  const { serviceWorker } = navigator;
  let { controller } = serviceWorker;
  const registration = await serviceWorker.register("sw.js");
  const check = () => {
    if (isSuperseded || (registration.waiting && controller))
      useUpdate.setState({ offer: (library) => take(registration, library) });
  };
  const checkWhenInstalled = () => installed(registration).then(check);
  registration.addEventListener("updatefound", checkWhenInstalled);
  serviceWorker.addEventListener("controllerchange", () => {
    isSuperseded = controller !== null;
    controller = serviceWorker.controller;
    check();
  });
  void checkWhenInstalled();
  return registration;
}

export function startUpdates(): void {
  const loaded = new Promise((resolve) => window.addEventListener("load", resolve));
  // There is no service worker outside secure pages, and the app works without one.
  registering = loaded.then(register).catch(() => undefined);
}
