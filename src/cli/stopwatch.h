/* The seconds that one long computation has taken so far, shown if standard error is a terminal.
   The library cannot tell how much of a single value is left. */
#ifndef CLI_STOPWATCH_H
#define CLI_STOPWATCH_H

/* Nothing else may write to standard error between the two. */
void stopwatch_start(void);
void stopwatch_stop(void);

#endif
