import sharp from 'sharp'

// The demo's pictures are drawn here as SVG. They hold no text, as a server may have no fonts.

/** A drawing that stands on the origin: x is centred, and y goes up into the negative. */
export interface Figure {
  svg: string
  width: number
}

export const place = (figure: Figure, x: number, y: number, scale = 1) =>
  `<g transform="translate(${x} ${y}) scale(${scale})">${figure.svg}</g>`

export const repeat = (count: number, draw: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => draw(index)).join('')

let lastId = 0

export const newId = () => `i${++lastId}`

/** Draws `content` inside the outline of `path` only. */
export function clipped(path: string, content: string): string {
  const id = newId()
  return `<clipPath id="${id}"><path d="${path}"/></clipPath><g clip-path="url(#${id})">${content}</g>`
}

const stops = (list: [offset: number, colour: string, opacity: number][]) =>
  list
    .map(
      ([offset, colour, opacity]) =>
        `<stop offset="${offset}" stop-color="${colour}" stop-opacity="${opacity}"/>`,
    )
    .join('')

/** Gradients stand in for blur, which would take many times as long to render. */
const LIGHTS = `<defs>
  <linearGradient id="round">${stops([
    [0, '#000', 0.2],
    [0.1, '#fff', 0.04],
    [0.26, '#fff', 0.24],
    [0.46, '#fff', 0],
    [0.5, '#000', 0],
    [0.85, '#000', 0.3],
    [1, '#000', 0.2],
  ])}</linearGradient>
  <linearGradient id="gloss">${stops([
    [0.13, '#fff', 0],
    [0.18, '#fff', 0.42],
    [0.25, '#fff', 0.3],
    [0.28, '#fff', 0],
    [0.88, '#fff', 0],
    [0.95, '#fff', 0.2],
    [1, '#fff', 0],
  ])}</linearGradient>
  <linearGradient id="low" x2="0" y2="1">${stops([
    [0.55, '#000', 0],
    [1, '#000', 0.2],
  ])}</linearGradient>
  <linearGradient id="edge" x2="0" y2="1">${stops([
    [0, '#000', 0.1],
    [0.25, '#000', 0],
  ])}</linearGradient>
  <radialGradient id="shade">${stops([
    [0, '#000', 0.5],
    [0.55, '#000', 0.2],
    [1, '#000', 0],
  ])}</radialGradient>
  <radialGradient id="glow">${stops([
    [0, '#fff', 0.3],
    [1, '#fff', 0],
  ])}</radialGradient>
</defs>`

interface Room {
  width: number
  height: number
  wall: string
  /** Left out for a bare wall. */
  floor?: { colour: string; y: number }
  /** Where the light falls on the wall, from 0 at the left to 1 at the right. */
  light?: number
}

export function room({ width, height, wall, floor, light = 0.35 }: Room, content: string): string {
  const ground = floor && `y="${floor.y}" width="${width}" height="${height - floor.y}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${LIGHTS}
    <rect width="${width}" height="${height}" fill="${wall}"/>
    <ellipse cx="${width * light}" cy="${height * 0.42}" rx="${height * 0.7}" ry="${height * 0.62}" fill="url(#glow)"/>
    ${floor ? `<rect ${ground} fill="${floor.colour}"/><rect ${ground} fill="url(#edge)"/>` : ''}${content}</svg>`
}

/** A figure with its shadow, on the floor. */
export function standing(figure: Figure, x: number, y: number, scale = 1): string {
  const half = (figure.width * scale) / 2
  return `<ellipse cx="${x + half * 0.55}" cy="${y - 4}" rx="${half * 1.7}" ry="${22 + half * 0.14}" fill="url(#shade)" opacity=".6"/>${place(figure, x, y, scale)}`
}

export const toJpeg = (svg: string) =>
  sharp(Buffer.from(svg)).jpeg({ quality: 95, optimiseCoding: false }).toBuffer()
