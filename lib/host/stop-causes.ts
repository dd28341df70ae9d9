// What can ask a process to stop, and the exit code of each.

const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGPIPE: 141, SIGTERM: 143, 'output-failure': 1 };

/** Node ignores SIGPIPE, so that name stands for a write to a closed stdout. A full disk is an `output-failure`. */
export type StopCause = keyof typeof EXIT_CODES;

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export type StopSignal = (typeof STOP_SIGNALS)[number];

export const isSignal = (cause: StopCause): cause is StopSignal => STOP_SIGNALS.some((signal) => signal === cause);

export const exitCodeOf = (cause: StopCause): number => EXIT_CODES[cause];
