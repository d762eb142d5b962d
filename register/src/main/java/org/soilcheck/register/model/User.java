package org.soilcheck.register.model;

/**
 * Someone who may log in.
 *
 * @param stamp changes with the password, so that a session can tell
 */
public record User(String name, Role role, String stamp) {}
