/** A figure as a DXF drawing, for CAD and CAM programs. Uses the scene. */
@NullMarked
package trammel.format.dxf;

import org.jspecify.annotations.NullMarked;
