package org.soilcheck.calc.form;

/** The user's own data, as a JSON object, carried through to the result untouched. */
public record Extra(String json) {}
