# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/spi/spi-types.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The types of the SPI properties that the binding uses

description:
  In a kernel tree the SPI schemas give these. Without a type, newer versions of
  dt-validate do not compare a property with its limits.

maintainers:
  - The noritake-vfd project <maintainers@noritake-vfd.invalid>

select: false

properties:
  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
  spi-cpol:
    type: boolean
  spi-cpha:
    type: boolean

additionalProperties: true
