/**
 * Solves a family of polynomial systems from Java, with no files: load or build a {@link
 * paramotopy.api.Problem}, open a {@link paramotopy.api.Solver}, give it points and receive a
 * {@link paramotopy.api.Result} for each.
 *
 * <p>This is the only package that later releases keep compatible. Bad input throws {@link
 * java.lang.IllegalArgumentException}, with the message that the commands would print.
 */
package paramotopy.api;
