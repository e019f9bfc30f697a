/** What the engine needs to know about types beyond their public methods. */
package io.enginesql.types.internal;
