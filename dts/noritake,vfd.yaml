# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/noritake,vfd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Noritake Itron graphic vacuum fluorescent displays

maintainers:
  - The noritake-vfd project <maintainers@noritake-vfd.invalid>

description:
  Modules of the K6, GU-7000 and GU-3000 families, and the C5 sign. The node is
  a child of a UART, an SPI controller or an I2C adapter, or stands alone if the
  module is on its parallel port. Most properties state how the module has been
  set up with its jumpers, switches or buttons; none changes its EEPROM.

properties:
  compatible:
    enum:
      - noritake,vfd
      - noritake,gu128x64d-k610a8
      - noritake,gu140x32f-k610a7
      - noritake,gu126x32f-k612a4
      - noritake,gu128x64d-7003c
      - noritake,gu128x8t-k612c5
      - noritake,gu144x40d-k610a4
      - noritake,gu126x64d-k610a4
      - noritake,gu180x32d-k610a4
      - noritake,gu160x32d-k610a8
      - noritake,gu256x32d-k610a8
      - noritake,gu240x64d-k612a8
      - noritake,gu140x32f-7003b
      - noritake,gu160x80e-7900b
      - noritake,gu140x32f-7000
      - noritake,gu256x64d-7000
      - noritake,gu256x64c-7003
      - noritake,gu112x16g-7003
      - noritake,gu140x16g-7003
      - noritake,gu280x16g-7003
      - noritake,gu128x32d-7003
      - noritake,gu128x64d-7003
      - noritake,gu128x64f-7003
      - noritake,gu256x128e-3900b

  noritake,part-number:
    description:
      The part number on the module's label, in any letter case. It goes with
      the compatible noritake,vfd, and gives the size, the commands and the buses.
    $ref: /schemas/types.yaml#/definitions/string

  reg:
    description: The SPI chip select, or the I2C address, which is 0x38 on K6.
    maxItems: 1

  label:
    description: A name by which programs can find the display.

  noritake,width:
    description: Dots across, for an unlisted member of the compatible's family.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 16
    maximum: 512

  noritake,height:
    description: Dots down, for an unlisted member of the compatible's family.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 128
    multipleOf: 8

  noritake,memory-width:
    description: Dots across the display memory of an unlisted GU-7000 module.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 16
    maximum: 1024

  current-speed:
    description: The baud rate. The default is the factory's.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1200, 2400, 4800, 9600, 19200, 38400, 57600, 76800, 115200]

  noritake,parity:
    description: The UART's parity.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, even]
    default: none

  spi-max-frequency:
    description: The default is 100 kHz for K6 and 1 MHz for GU-7000.
    maximum: 2000000

  spi-cpol: true
  spi-cpha: true

  noritake,lsb-first:
    description: The module takes SPI bytes with bit 0 first; the controller need not.
    type: boolean

  data-gpios:
    description: PA0 to PA7 of the parallel port.
    minItems: 8
    maxItems: 8

  enable-gpios:
    description:
      The strobe of the parallel port. That is E, for which the module may be set
      to either edge, or /WR, which is driven active low whatever the flags say.
    maxItems: 1

  busy-gpios:
    description:
      MB, SBUSY, PBUSY or DTR; active while the module is busy. A GU-3000's RDY
      is read as active low whatever the flags say.
    maxItems: 1

  reset-gpios:
    description: /RES or /RESET.
    maxItems: 1

  noritake,replies:
    description: The module's data output reaches the host.
    type: boolean

  noritake,receive-buffer:
    description: The module's optional receive buffer is switched on.
    type: boolean

  noritake,packet-mode:
    description: The module is set to packet mode.
    type: boolean

  noritake,graphic-dma:
    description: The GU-3000 module is set to Graphic DMA mode, with DIP switch 6.
    type: boolean

  noritake,auto-send:
    description: The module is set to report its I/O port unasked.
    type: boolean

  noritake,web-mode:
    description: The sign is set to WEB mode.
    type: boolean

  noritake,addresses:
    description:
      The signs on the line. Each is a display of its own, in ascending order.
      0 adds a last display that writes to all.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 32
    items:
      maximum: 31

  noritake,graphic-write:
    description: Draw with Graphic Write (18h) on a K6 module.
    type: boolean

  noritake,graphic-area-write:
    description: The K6 module's firmware has Graphic Area Write (1Fh); draw with it.
    type: boolean

  noritake,builtin-font:
    description:
      The K6 module's 5x7 font has the same ASCII as the K610A4's, dot for dot;
      send characters where a picture holds them.
    type: boolean

  noritake,plain-writes:
    description: Draw with image data alone, without fills, copies or other shortcuts.
    type: boolean

  noritake,startup-ms:
    description: How long the module takes to listen after a reset.
    maximum: 60000

  noritake,allowance-ms:
    description: Without a busy line, how long to allow a macro or an effect.
    default: 1000

  noritake,byte-time-us:
    description: The time that a byte takes the module, where the datasheet gives none.
    minimum: 1
    maximum: 10000

  rotation:
    description: By how many degrees the picture is turned.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  noritake,invert:
    description: Black is lit and white is dark.
    type: boolean

  noritake,dither:
    description: Grey becomes a pattern of dots.
    type: boolean

  default-brightness:
    description: The first brightness. The default is the highest.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8

  noritake,console:
    description: The display may serve as the system's console.
    type: boolean

  noritake,keypad:
    description: The module is set to scan a key matrix on its I/O port.
    type: boolean

  noritake,keymap:
    description: Pairs of the byte that the module reports and a KEY_* code.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 2
    maxItems: 512

  irq-gpios:
    description: /IRQ, active while the I/O port has a change to report.
    maxItems: 1

  poll-interval:
    description: Milliseconds between reads of the I/O port, if nothing announces a change.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 10
    maximum: 1000
    default: 50

  gpio-controller: true

  '#gpio-cells':
    const: 2

  gpio-line-names:
    maxItems: 8

  noritake,input-mask:
    description: The directions stored in the module's EEPROM; a set bit is an input.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xff

required:
  - compatible

dependencies:
  data-gpios: [enable-gpios]
  enable-gpios: [data-gpios]
  noritake,packet-mode: ['noritake,replies']
  noritake,auto-send: ['noritake,replies']
  noritake,keypad: ['noritake,replies']
  noritake,keymap: ['noritake,keypad']
  noritake,input-mask: [gpio-controller]

allOf:
  - not:
      required: ['noritake,graphic-write', 'noritake,graphic-area-write']
  - not:
      required: ['noritake,keypad', gpio-controller]
  - if:
      required: ['noritake,graphic-dma']
    then:
      required: [data-gpios, busy-gpios]
  - if:
      required: [data-gpios]
    then:
      properties:
        noritake,keypad: false
        gpio-controller: false
        noritake,replies: false
        noritake,receive-buffer: false
  - if:
      properties:
        compatible:
          contains:
            const: noritake,gu128x8t-k612c5
    then:
      properties:
        current-speed:
          enum: [9600, 19200]
        reset-gpios: false
  - if:
      properties:
        compatible:
          contains:
            const: noritake,gu256x128e-3900b
    then:
      properties:
        current-speed:
          enum: [4800, 9600, 19200, 38400, 57600, 115200]
        reset-gpios: false
  - if:
      properties:
        compatible:
          contains:
            const: noritake,vfd
    then:
      required: ['noritake,part-number']
    else:
      properties:
        noritake,part-number: false
  - if:
      properties:
        compatible:
          not:
            contains:
              enum: ['noritake,gu128x8t-k612c5', 'noritake,vfd']
    then:
      properties:
        noritake,addresses: false
        noritake,web-mode: false

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    serial {
        display {
            compatible = "noritake,gu128x64d-7003c";
            current-speed = <115200>;
            busy-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 18 GPIO_ACTIVE_LOW>;
        };
    };
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "noritake,gu128x64d-k610a8";
            reg = <0>;
            noritake,replies;
            noritake,keypad;
            noritake,keymap = <0x03 KEY_ENTER>;
            irq-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
        };
    };
