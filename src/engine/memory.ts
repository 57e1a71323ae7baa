// A device that is short of memory often ends the whole page and gives no error. So its size is asked beforehand.

/** At its peak, the work on a semigroup takes about this much for each entry of its elements and Cayley graphs. */
const BYTES_PER_CELL = 10;

/** Two workers may hold the semigroup, and together they get half of the device. */
const MAX_SHARE_OF_DEVICE = 1 / 4;

let deviceGigabytes = Infinity;

export function setDeviceMemory(gigabytes = Infinity): void {
  deviceGigabytes = gigabytes;
}

/** The entries that a semigroup may have on this device, and the memory that this follows from. */
export function deviceLimit(): { cells: number; gigabytes: number } {
  return {
    cells: (1e9 * deviceGigabytes * MAX_SHARE_OF_DEVICE) / BYTES_PER_CELL,
    gigabytes: deviceGigabytes,
  };
}
