package multicut.files.osm;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of the tags that the reader has a use for. */
enum TagKey {
  NAME,
  REF,
  HIGHWAY,
  RAILWAY,
  ROUTE,
  SERVICE,
  ONEWAY,
  ONEWAY_MOTOR_VEHICLE("oneway:motor_vehicle"),
  JUNCTION,
  LANES,
  LANES_FORWARD("lanes:forward"),
  LANES_BACKWARD("lanes:backward"),
  MAXSPEED,
  BRIDGE,
  TUNNEL,
  TOLL,
  AREA,
  MOTORCAR,
  MOTOR_VEHICLE,
  VEHICLE,
  ACCESS,
  MOTOR_VEHICLE_FORWARD("motor_vehicle:forward"),
  MOTOR_VEHICLE_BACKWARD("motor_vehicle:backward"),
  FOOT,
  BICYCLE,
  BARRIER,
  BOLLARD,
  LOCKED,
  STATION,
  PLACE,
  AMENITY,
  HEALTHCARE,
  EMERGENCY,
  SHOP,
  LEISURE,
  NATURAL,
  WATERWAY;

  private static final Map<String, TagKey> BY_LABEL = new HashMap<>();

  static {
    for (TagKey key : values()) {
      BY_LABEL.put(key.label(), key);
    }
  }

  private final String label;

  TagKey() {
    label = name().toLowerCase(Locale.ROOT);
  }

  TagKey(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static @Nullable TagKey named(String label) {
    return BY_LABEL.get(label);
  }
}
