<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tilmach">
    <comment>Tilmach document</comment>
    <sub-class-of type="application/json"/>
    <icon name="tilmach"/>
    <glob pattern="*.tilmach"/>
  </mime-type>
</mime-info>
