/** Keeps a contract's submissions, decisions and signatures. Start at {@link org.soilcheck.register.Register}. */
package org.soilcheck.register;
