kind: section
title: Hollow pier with two ducts
# Lines and arcs outside, a polyline for the shaft, and a block for each duct; drawn in millimetres.
# "#*" makes every ring count: circles in blocks might else be reinforcement.
outline: {file: "pier.dxf#*", unit: mm}
