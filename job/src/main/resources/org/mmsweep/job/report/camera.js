// Pan and zoom of the top view: by dragging, the wheel, the arrow keys and the slider.
'use strict';

class Camera {
  /** Until the view is moved by hand, the slider closes in on `focus()`. */
  constructor(extentM, focus, redraw) {
    Object.assign(this, {extentM, focus, redraw, moved: null});
    const view = $('view');
    view.onpointerdown = down => {
      const from = this.centre;
      view.onpointermove = move => {
        const [dx, dy] = [move.clientX - down.clientX, move.clientY - down.clientY];
        if (!move.buttons) {
          view.onpointermove = null;
        } else if (view.hasPointerCapture(move.pointerId) || Math.hypot(dx, dy) > 4) {
          view.setPointerCapture(move.pointerId); // so that the drag ends in no click on a vehicle
          this.moveTo(from, -dx, dy);
        }
      };
    };
    view.onwheel = event => {
      event.preventDefault();
      const {left, top, width, height} = view.getBoundingClientRect();
      const [dx, dy] = [event.clientX - left - width / 2, top + height / 2 - event.clientY];
      const under = this.at(this.centre, dx, dy);
      $('zoom').value *= 1.002 ** -(event.deltaY * (event.deltaMode ? 30 : 1));
      this.moveTo(under, -dx, -dy);
    };
    view.onkeydown = event => {
      const step = {ArrowLeft: [-40, 0], ArrowRight: [40, 0], ArrowUp: [0, 40], ArrowDown: [0, -40]}[event.key];
      if (step) {
        event.preventDefault();
        this.moveTo(this.centre, ...step);
      }
    };
    $('recentre').onclick = () => {
      $('zoom').value = 1;
      this.moved = null;
      redraw();
    };
    $('zoom').oninput = onresize = redraw;
  }

  get centre() {
    return this.moved ?? (($('zoom').value > 1 && this.focus()) || {x: 0, y: 0});
  }

  get halfM() {
    return this.extentM / $('zoom').value;
  }

  get pixelM() {
    return 2 * this.halfM / Math.min($('view').clientWidth, $('view').clientHeight);
  }

  at({x, y}, rightPixels, upPixels) {
    return {x: x + rightPixels * this.pixelM, y: y + upPixels * this.pixelM};
  }

  moveTo(place, rightPixels, upPixels) {
    this.moved = this.at(place, rightPixels, upPixels);
    this.redraw();
  }

  apply() {
    const {centre, halfM} = this;
    $('view').setAttribute('viewBox', `${centre.x - halfM} ${-centre.y - halfM} ${2 * halfM} ${2 * halfM}`);
    $('view').style.setProperty('--pixel', this.pixelM);
  }
}
