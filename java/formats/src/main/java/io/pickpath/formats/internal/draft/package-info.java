/** Guesses a floor of aisles from where its bins lie. Start at {@code Draft}. */
package io.pickpath.formats.internal.draft;
