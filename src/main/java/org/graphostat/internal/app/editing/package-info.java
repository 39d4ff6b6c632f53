/**
 * What a pointer does to a problem, apart from any window. The studio and the playground both stand on it.
 *
 * <ul>
 *   <li>A {@code Study} is a text with the report to show: its solution, or a sketch with what it lacks. Begin with {@code
 *       Study.of}, from a {@code Blank} if need be, and go on with {@code edited}, which keeps a sketch's frame still.
 *   <li>The caller lays that report out. What follows takes the {@code Page} that is shown, and points of its paper in
 *       millimetres.
 *   <li>{@code Grip.on} finds the handles, and a {@code Drag} moves one.
 *   <li>A {@code Tool} turns a {@code Gesture} into a new text. While one other than {@code MOVE} is chosen, show {@code
 *       study.building(true)}.
 *   <li>{@code History} undoes; {@code FormLine} and {@code FormEdits} are the form; {@code Ruler} and {@code Links} read
 *       the sheet.
 * </ul>
 *
 * Only {@code ProblemDocument} touches files.
 */
package org.graphostat.internal.app.editing;
