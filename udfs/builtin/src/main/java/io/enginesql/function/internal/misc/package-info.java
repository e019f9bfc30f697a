/** Functions of the session and the task, errors, ciphers and bitmaps. */
package io.enginesql.function.internal.misc;
