/** How values behave where they cross between Java and scripts. */
package org.lambdajs.contract.seam;
