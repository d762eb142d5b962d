/** The product's texts, in English and Vietnamese. */
package org.soilcheck.specs.text;
