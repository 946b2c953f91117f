import { at, flat, inkOf, line, rod, solid, within } from '../paint/brushes.ts';
import { along, chance } from '../paint/chance.ts';
import { type Clump, dapple, foliage, leaves, type Tones } from '../paint/foliage.ts';
import { mix, palette, thin } from '../paint/palette.ts';
import { family, picture, type Sketch } from '../paint/picture.ts';
import { blob, leaf, oval } from '../paint/shapes.ts';

const TRUNK =
  'M-50 6Q-24 -6 -23 -50Q-20 -110 -62 -170L-40 -184Q-14 -150 -4 -140L0 -200H22L20 -146Q40 -160 56 -186L74 -170Q26 -120 24 -56Q24 -10 52 6Q30 12 16 4Q6 18 -8 8Q-28 14 -50 6Z';

function broadleaf(seed: number, tones: Tones): Sketch {
  return {
    box: [-210, -440, 225, 80],
    paint(c) {
      const random = chance(seed);
      const loosely = ([x, y, radius]: Clump): Clump => [x + random(-12, 12), y + random(-10, 10), radius];
      dapple(c, random, 170);
      solid(c, TRUNK, palette.bark, 13, () => {
        line(c, 'M-12 0Q-6 -40 -11 -84M7 -6Q12 -50 6 -70M-2 -92Q-2 -110 -16 -134', thin(palette.ink, 0.3), 2.5);
        flat(c, blob(random, -30, 0, 22, 26), palette.moss);
        flat(c, blob(random, 0, -170, 90, 62), thin(palette.ink, 0.36));
      });
      // biome-ignore format: the crown, as it stands
      const crown: Clump[] = [
        [-100, -198, 72], [102, -196, 70], [0, -210, 80],
        [78, -270, 76], [-78, -274, 78], [0, -330, 80], [-8, -256, 66],
      ];
      foliage(c, random, crown.map(loosely), tones);
    },
  };
}

/** An oak in leaf. Each seed gives another. */
export const oak = family((seed: number) => broadleaf(seed, leaves.summer));

/** A tree in blossom. */
export const cherry = family((seed: number) => broadleaf(seed, leaves.blossom));

/** A slim white tree that has turned gold. */
export const birch = family((seed: number) => ({
  box: [-140, -460, 150, 56],
  paint(c) {
    const random = chance(seed);
    dapple(c, random, 110);
    rod(c, 'M0 -130Q30 -160 46 -210M-2 -160Q-30 -180 -44 -230', palette.cream, 7);
    solid(c, 'M-20 4Q-9 -10 -11 -70Q-14 -150 -6 -260H8Q6 -150 11 -70Q11 -10 21 4Q0 12 -20 4Z', palette.cream, 7, () => {
      for (let y = -14; y > -200; y -= random(12, 24)) {
        flat(c, oval(random(-12, 12), y, random(5, 9), 2.2, -0.1), mix(palette.ink, palette.bark, 0.4));
      }
    });
    // biome-ignore format: the crown, as it stands
    const crown: Clump[] = [
      [54, -212, 50], [-54, -232, 54], [4, -254, 54], [42, -300, 54], [-36, -316, 54], [2, -372, 52],
    ];
    foliage(c, random, crown, leaves.autumn, 19);
  },
}));

/** A fir, in tiers of drooping boughs. */
export const pine = family((seed: number) => ({
  box: [-155, -490, 170, 60],
  paint(c) {
    const random = chance(seed);
    dapple(c, random, 125);
    solid(c, 'M-26 4Q-14 -10 -13 -90H13Q14 -10 27 4Q0 14 -26 4Z', palette.bark, 10);
    for (let tier = 0; tier < 6; tier++) {
      const [half, height] = [128 - tier * 19, 132 - tier * 9];
      let skirt = `M0 ${-height}Q${half * 0.35} ${-height * 0.4} ${half} -12`;
      for (let x = 0.8; x > -1.1; x -= 0.2) {
        const y = (1 - x * x) * 24 - 12;
        skirt += `L${(x + 0.1) * half * 0.9} ${y - random(6, 13)}L${x * half} ${y + random(0, 7)}`;
      }
      skirt += `Q${-half * 0.35} ${-height * 0.4} 0 ${-height}Z`;
      at(c, { y: -72 - tier * (63 - seed * 6), turn: random(-0.04, 0.04) }, () => {
        line(c, skirt, inkOf(leaves.evergreen[1]), 5);
        flat(c, skirt, leaves.evergreen[1]);
        within(c, skirt, () => {
          for (let count = 0; count < half * 1.3; count++) {
            const [side, down] = [random(-1, 1), random(0.15, 1)];
            const light = 0.02 + down * 0.5 - side * 0.3 + random(-0.1, 0.1) + tier * 0.04;
            const needles = leaf(side * half * down * 0.85, height * (down - 1) - 14, 34, 1.57 - side * 0.8, 0.22);
            flat(c, needles, along(leaves.evergreen, light));
          }
        });
      });
    }
  },
}));

/** A low bush. */
export const bush = family((seed: number) => ({
  box: [-92, -120, 100, 36],
  paint(c) {
    const random = chance(seed);
    dapple(c, random, 74);
    // biome-ignore format: the crown, as it stands
    foliage(c, random, [[0, -58, 42], [36, -28, 36], [-34, -28, 38], [2, -22, 32]], leaves.summer, 17);
  },
}));

/** The great pale willow where the moths live. */
export const willow = picture({
  box: [-320, -670, 340, 110],
  paint(c) {
    const random = chance(5);
    const tresses = (count: number, dark: number, gap: number): void => {
      for (let index = 0; index <= count; index++) {
        const side = (index / count) * 2 - 1;
        const top = -520 + side * side * 130 + random(-20, 20);
        const bottom = (Math.abs(side) < gap ? -290 : -90) + random(-60, 30);
        for (let y = top; y < bottom; y += 11) {
          const x = side * (205 + Math.sqrt(y - top) * 4.2) + Math.sin(y / 50 + index) * 4;
          const shape = leaf(x, y, 32, 1.57 + random(-0.5, 0.5), 0.3);
          if (dark > 0 || y > top + 90) line(c, shape, thin(inkOf(leaves.willow[1]), 0.55), 2.6);
          flat(c, shape, along(leaves.willow, 0.58 - side * 0.26 - dark + (index % 2) * 0.16 + random(-0.08, 0.08)));
        }
      }
    };
    dapple(c, random, 255);
    tresses(30, 0.5, 0);
    at(c, { scale: 1.9 }, () =>
      solid(c, TRUNK, mix(palette.stone, palette.plum, 0.2), 13, () => {
        line(c, 'M-14 2Q-4 -40 -13 -84M12 -2Q16 -50 10 -80M-2 -92Q-2 -110 -16 -134', thin(palette.ink, 0.3), 1.6);
        solid(c, 'M-8 -30Q-11 -56 0 -62Q10 -54 7 -30Q0 -26 -8 -30Z', palette.flame, 3);
        flat(c, blob(random, 0, -180, 90, 62), thin(palette.ink, 0.36));
      }),
    );
    // biome-ignore format: the crown, as it stands
    const crown: Clump[] = [[-150, -450, 96], [150, -446, 96], [0, -440, 110], [78, -520, 100], [-62, -540, 104]];
    foliage(c, random, crown, leaves.willow, 28);
    tresses(23, 0, 0.42);
  },
});
