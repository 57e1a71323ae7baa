// Where a worker starts. No chunk may import this one, or WebKit runs it twice: vite.config.ts sees to that.
import { setDeviceMemory } from "../engine/memory.ts";
import "./serving.ts";

// Only some browsers tell it.
if ("deviceMemory" in navigator) setDeviceMemory(Number(navigator.deviceMemory));

// Until it has heard from a worker, a lane takes an error for a failure to load.
postMessage("ready");
