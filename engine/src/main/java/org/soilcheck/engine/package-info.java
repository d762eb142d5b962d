/**
 * The engine's entry point, {@link org.soilcheck.engine.Soilcheck}, and the types of record.
 *
 * <pre>{@code
 * Report report = Soilcheck.create().check(Path.of("tests.json"));
 * report.results().forEach(result -> System.out.println(result.name() + " " + result.verdict()));
 * }</pre>
 *
 * <p>Every public type outside a package named {@code internal} is API, and stays in later versions.
 */
package org.soilcheck.engine;
