// The specifications that are declared, by output file. They are the ones that browsers ship: a draft
// left out adds no global name and no member, and only the types that a listed one mentions.

/** @type {Record<string, string>} */
const SPECIFICATIONS = {
  core: 'webidl dom fullscreen selection-api wai-aria trusted-types css-shadow',
  html: 'html compat html-media-capture mathml-core requestidlecallback page-lifecycle',
  events: `uievents pointerevents pointerlock touch-events input-events clipboard-apis orientation-event
    gamepad gamepad-extensions`,
  css: `cssom cssom-view geometry css-animations css-cascade css-conditional css-conditional-5 css-contain
    css-counter-styles css-font-loading css-fonts css-highlight-api css-nesting css-properties-values-api
    css-transitions css-typed-om css-view-transitions web-animations intersection-observer resize-observer`,
  svg: 'SVG svg-animations svg-paths filter-effects css-masking',
  network: 'fetch xhr url urlpattern websockets webtransport beacon netinfo streams encoding compression',
  storage: 'FileAPI IndexedDB entries-api fs storage storage-access cookiestore web-locks',
  workers: 'service-workers push-api notifications scheduling-apis wasm-js-api wasm-web-api',
  performance: `hr-time performance-timeline user-timing resource-timing navigation-timing paint-timing
    event-timing largest-contentful-paint longtasks server-timing reporting`,
  media: `media-source media-capabilities media-playback-quality mediacapture-streams mediacapture-fromelement
    mediasession mediastream-recording screen-capture audio-output image-capture encrypted-media
    picture-in-picture remote-playback video-rvfc webvtt webcodecs speech-api`,
  audio: 'webaudio webmidi',
  webrtc: 'webrtc webrtc-encoded-transform',
  webgl: `webgl1 webgl2 ANGLE_instanced_arrays EXT_texture_filter_anisotropic OES_vertex_array_object
    WEBGL_debug_renderer_info WEBGL_draw_buffers WEBGL_lose_context`,
  webgpu: 'webgpu',
  security: 'webcrypto credential-management webauthn permissions CSP referrer-policy payment-request',
  device: `geolocation screen-orientation screen-wake-lock battery-status vibration web-share badging
    device-memory webdriver`,
};

/** The topic of each declared specification. */
export const TOPICS = new Map(
  Object.entries(SPECIFICATIONS).flatMap(([topic, names]) => names.split(/\s+/).map((name) => [name, topic])),
);
