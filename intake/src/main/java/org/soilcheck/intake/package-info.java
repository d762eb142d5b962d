/**
 * Reads laboratories' own workbooks, CSV and AGS files for the engine. What cannot be read holds the verdict.
 *
 * <pre>{@code
 * Readers readers = new Readers(ReadingOptions.NONE);
 * Report report = Soilcheck.create().check(List.of(readers.input(Path.of("sand-cones.xlsx"))));
 * report.results().forEach(result -> System.out.println(result.name() + " " + result.verdict()));
 * report.basis().notices().forEach(notice -> System.out.println(notice.message(Language.EN)));
 * }</pre>
 */
package org.soilcheck.intake;
