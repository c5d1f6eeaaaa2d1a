package dev.signalbox.idrp.route;

/** The QoS attributes that can tell RIB-Atts apart, with their attribute types. */
public enum Qos {
    NONE(0),
    TRANSIT_DELAY(8),
    RESIDUAL_ERROR(9),
    EXPENSE(10),
    LOCALLY_DEFINED(11);

    private final int attributeType;

    Qos(int attributeType) {
        this.attributeType = attributeType;
    }

    public int attributeType() {
        return attributeType;
    }
}
