/** What a register keeps and shows. */
package org.soilcheck.register.model;
