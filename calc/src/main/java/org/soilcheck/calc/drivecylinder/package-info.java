/** The drive cylinder test (dao vòng, dao đai). */
package org.soilcheck.calc.drivecylinder;
