/**
 * Makes a write happen whole or not at all. A writer stages its files and publishes them with one
 * rename; readers see through a commit that was cut short, and the next writer completes it.
 */
package io.enginesql.source.internal.file.commit;
